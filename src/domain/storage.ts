import { site } from './site.ts'

/** Named JSON values in `localStorage`. */
export interface DeviceStorage<T> {
  get(name: string): T | undefined
  /** Returns false if the browser refused, as it does when storage is full or blocked. */
  set(name: string, value: T): boolean
  remove(name: string): void
  all(): T[]
  /** Whether a `storage` event from another tab concerns these values. */
  owns(key: string | null): boolean
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/**
 * Keys are `turnout:<kind>:v<version>:<chain>:<contract>:<name>`. With the version in the key, one
 * release never overwrites another's format; with the contract, sites on one origin stay apart.
 * What must outlast a change of contract gives its own `scope`.
 */
export function deviceStorage<T>(kind: string, version: number, scope?: string): DeviceStorage<T> {
  const prefix = (): string =>
    `turnout:${kind}:v${version}:${scope ?? `${site().chain.id}:${site().contract}`}:`
  const read = (key: string): T | undefined =>
    attempt(() => JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined)
  const owns = (key: string | null): boolean => key?.startsWith(prefix()) ?? false
  return {
    get: (name) => read(prefix() + name),
    set: (name, value) =>
      attempt(() => {
        localStorage.setItem(prefix() + name, JSON.stringify(value))
        return true
      }) ?? false,
    remove: (name) => attempt(() => localStorage.removeItem(prefix() + name)),
    all: () =>
      (attempt(() => Object.keys(localStorage)) ?? []).filter(owns).flatMap((key) => {
        const value = read(key)
        return value === undefined ? [] : [value]
      }),
    owns,
  }
}
