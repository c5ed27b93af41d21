import { create } from 'zustand'
import { REORG_DEPTH } from '@/chain/known-blocks.ts'
import { readHead, rpc, toQuantity } from '@/chain/rpc.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { useSync } from '@/graph/sync-state.ts'

/** What is wrong with a configuration that parsed but does not fit the world. */
export const useSetupProblem = create<string | undefined>(() => undefined)

async function checkChain(): Promise<string | undefined> {
  const { chain, contract, startBlock } = site()
  const id = Number(await rpc<Hex>('eth_chainId'))
  if (id !== chain.id) {
    return `config.json names chain ${chain.id}, but its RPC node serves chain ${id}.`
  }
  const isEmptyAt = async (block: string): Promise<boolean> =>
    (await rpc('eth_getCode', [contract, block])) === '0x'
  if (!(await isEmptyAt('latest'))) return
  // A backend may lag behind a deployment that has only just been made.
  const head = await readHead()
  const lags = head < startBlock && startBlock - head < REORG_DEPTH
  if (!lags && (await isEmptyAt(toQuantity(head))))
    return `There is no contract at ${contract} on ${chain.name}.`
}

async function checkSubgraph(transaction: Hex): Promise<string | undefined> {
  const { contract } = site()
  const receipt = await rpc<{ logs: { address: Hex }[] } | null>('eth_getTransactionReceipt', [
    transaction,
  ])
  // No receipt proves nothing: nodes forget old transactions.
  if (!receipt || receipt.logs.some(({ address }) => lowerHex(address) === contract)) return
  return `The subgraph indexes another contract than ${contract}, which config.json names.`
}

function report(check: Promise<string | undefined>): void {
  check.then(
    (problem) => problem && useSetupProblem.setState(problem, true),
    // An unreachable node is an outage, not a wrong setting.
    () => {},
  )
}

export function checkSetup(): void {
  report(checkChain())
  const stop = useSync.subscribe(({ lastTransaction }) => {
    if (!lastTransaction) return
    stop()
    report(checkSubgraph(lastTransaction))
  })
}
