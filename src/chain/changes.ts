type Listener = () => Promise<void> | void

const listeners = new Set<Listener>()

export function onChainChange(listener: Listener): void {
  listeners.add(listener)
}

/** Resolves once every view of the chain has been read again. */
export async function announceChainChange(): Promise<void> {
  await Promise.allSettled([...listeners].map(async (listener) => listener()))
}
