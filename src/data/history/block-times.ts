import { readBlock } from '@/chain/rpc.ts'
import { useReadClient } from '../read-client.ts'
import { useLookup } from '../use-lookup.ts'

const KIND = 'block-time'

/** Saves a trip to the RPC node for a block whose time is known, say from an `Activity` row. */
export function rememberBlockTime(block: number, timestamp: number): void {
  const client = useReadClient.getState()?.client
  client?.setQueryDefaults([KIND], { gcTime: Number.POSITIVE_INFINITY })
  client?.setQueryData([KIND, block], timestamp)
}

export function clearBlockTimes(): void {
  void useReadClient.getState()?.client.resetQueries({ queryKey: [KIND] })
}

/** From the chain, because Graph Node's `_meta` has no timestamp for a block asked for by number. */
export function useBlockTime(block: number | undefined): number | undefined {
  async function read(): Promise<number> {
    const header = await readBlock(block as number)
    if (!header) throw new Error(`The RPC node has no block ${block} yet.`)
    return header.timestamp
  }
  return useLookup(KIND, block, read, { retry: true, retryDelay: 3000 }).data
}
