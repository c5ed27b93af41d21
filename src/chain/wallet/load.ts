import { useWallet, walletMemory } from './state.ts'

export function loadWallet(): Promise<typeof import('./connection.ts')> {
  return import('./connection.ts')
}

export async function restoreWallet(): Promise<void> {
  const id = walletMemory.get('connector')
  if (!id) return
  useWallet.setState({ restoring: true })
  try {
    await (await loadWallet()).reconnectWallet(id)
  } finally {
    useWallet.setState({ restoring: false })
  }
}
