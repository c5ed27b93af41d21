import type { Hex } from '@/domain/hex.ts'
import { isLocalStack } from '../sync/poll.ts'
import { useChainRead } from '../use-read.ts'

/** Money that arrives leaves no log of ours, so it has to be looked for. */
export const balancePaceMs = (): number => (isLocalStack() ? 1000 : 10_000)

/** Undefined until it is known. It is watched for as long as it is under `awaited`. */
export function useBalance(
  account: Hex | undefined,
  token: Hex,
  awaited: bigint | number = 0,
): bigint | undefined {
  return useChainRead(
    ['balance', token, account],
    async () => (await import('@/chain/read-guest.ts')).readBalance(account as Hex, token),
    {
      skip: !account,
      refetchInterval: ({ state }) => (state.data ?? 0n) < awaited && balancePaceMs(),
      // A guest comes back from the app that they paid in.
      refetchOnWindowFocus: true,
    },
  ).data
}
