import type { ConfigFile } from '../site-folder.ts'
import { type Finding, warn } from './finding.ts'

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Equal for two names that differ only in case, separators or a plural. */
const stem = (key: string): string => key.toLowerCase().replace(/[^a-z]|s$/g, '')

/** The parsed configuration has every key that is known, even where its value is undefined. */
function unknownIn(written: unknown, parsed: unknown, path: string): string[] {
  if (!isObject(written) || !isObject(parsed)) return []
  return Object.keys(written).flatMap((key) => {
    const at = Array.isArray(written) ? `${path}[${key}]` : path ? `${path}.${key}` : key
    if (Object.hasOwn(parsed, key)) return unknownIn(written[key], parsed[key], at)
    const meant = Object.keys(parsed).find((known) => stem(known) === stem(key))
    const hint = meant ? ` Did you mean "${meant}"?` : ''
    return [`config.json has an unknown key, ${JSON.stringify(at)}, which the site ignores.${hint}`]
  })
}

export function checkKeys({ json, config }: ConfigFile): Finding[] {
  return unknownIn(json, config, '').map(warn)
}
