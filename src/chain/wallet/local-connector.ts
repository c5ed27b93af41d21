import { createClient, custom } from 'viem'
import { type CreateConnectorFn, createConnector } from 'wagmi'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { chainClient, siteChain } from '../client.ts'
import { localAccount } from './local-accounts.ts'
import { walletMemory } from './state.ts'

export const LOCAL = 'local'

let selected: Hex | undefined
let announce: (address: Hex) => void

export function selectLocalAccount(address: Hex): void {
  selected = address
  walletMemory.set(LOCAL, address)
  announce(address)
}

function accounts(): Hex[] {
  selected ??= walletMemory.get(LOCAL) as Hex | undefined
  return selected && localAccount(selected) ? [selected] : []
}

/** A passkey, or a key kept on the device. It connects by its address alone, and unlocks to sign. */
export const localConnector: CreateConnectorFn = createConnector(({ emitter }) => {
  announce = (address) => emitter.emit('change', { accounts: [address] })
  return {
    id: LOCAL,
    name: 'Passkey',
    type: LOCAL,
    // wagmi's type also covers accounts with capabilities, which the app never asks for.
    connect: async () => ({ accounts: accounts() as never, chainId: site().chain.id }),
    disconnect: async () => {},
    getAccounts: async () => accounts(),
    getChainId: async () => site().chain.id,
    getProvider: async () => chainClient(),
    isAuthorized: async () => accounts().length > 0,
    async getClient() {
      const { signer } = await (await import('./local-keys.ts')).unlock(accounts()[0] as Hex)
      const transport = custom(chainClient(), { retryCount: 0 })
      return createClient({ account: signer, chain: siteChain(), transport })
    },
    onAccountsChanged() {},
    onChainChanged() {},
    onDisconnect() {},
  }
})
