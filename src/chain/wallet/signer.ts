import type { Account, Chain, Client, Transport, TypedDataDefinition } from 'viem'
import { getCapabilities, getCode, signTypedData } from 'viem/actions'
import { getConnection, getConnectorClient } from 'wagmi/actions'
import { type Hex, lowerHex, shortHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { chainClient } from '../client.ts'
import { explain } from '../transactions/explain.ts'
import { Failure } from '../transactions/failure.ts'
import { wagmiConfig } from './connection.ts'
import { walletMemory } from './state.ts'

export type WalletClient = Client<Transport, Chain, Account>

/** The wallet, once it is known to be on the site's chain and still on `account`. A passkey is asked for here. */
export async function walletFor(account: Hex): Promise<WalletClient> {
  const { connector } = getConnection(wagmiConfig)
  // Asked afresh, since not every wallet announces its changes.
  const [current] = (await connector?.getAccounts()) ?? []
  if (!connector || !current || lowerHex(current) !== account) {
    throw new Failure(
      'account-changed',
      `Your wallet is no longer on ${shortHex(account)}, so the request was stopped.`,
    )
  }
  if ((await connector.getChainId()) !== site().chain.id) {
    throw new Failure(
      'wrong-network',
      `Your wallet is on another network, so nothing was sent. Switch to ${site().chain.name} and try again.`,
    )
  }
  return getConnectorClient(wagmiConfig, { account, chainId: site().chain.id })
}

/** Asks for an EIP-712 signature. Pass what it throws to `explain`. */
export async function signTyped(account: Hex, typedData: TypedDataDefinition): Promise<Hex> {
  return signTypedData(await walletFor(account), typedData)
}

/** How the code of an EIP-7702 account starts. It still signs with its own key. */
export const DELEGATED = '0xef0100'

/** Whether the account is a contract, and so has no key of its own to sign with. */
export async function isContractWallet(address: Hex): Promise<boolean> {
  const code = await getCode(chainClient(), { address })
  return !!code && !code.startsWith(DELEGATED)
}

/** Undefined if the wallet cannot sign such data. A no is a no, and rejects. */
export function signIfAble(account: Hex, typedData: TypedDataDefinition): Promise<Hex | undefined> {
  return signTyped(account, typedData).catch((error) => {
    const isRefusal = ['rejected', 'wrong-network', 'account-changed'].includes(
      explain(error).reason,
    )
    if (isRefusal) throw error
    return undefined
  })
}

/** Whether the wallet runs several calls as one, all or nothing (EIP-5792). */
export async function canBatch(account: Hex): Promise<boolean> {
  const wallet = await walletFor(account)
  if (wallet.account.type === 'local') return false
  const capabilities = await getCapabilities(wallet, { chainId: site().chain.id }).catch(() => {})
  const status = capabilities?.atomic?.status
  // `ready` means that the wallet would first offer to upgrade the account.
  return (
    status === 'supported' || (status === 'ready' && !walletMemory.get(`no-upgrade:${account}`))
  )
}

/** So that its owner is not asked about the upgrade at every RSVP. */
export function noteBatchRefused(account: Hex): void {
  walletMemory.set(`no-upgrade:${account}`, 'declined')
}
