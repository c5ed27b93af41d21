import { estimateGas, getBlock } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import { chainClient } from '../client.ts'
import { turnoutCall } from '../contract.ts'
import { isSponsored } from '../wallet/state.ts'
import { contractErrorName, isUnreachable } from './explain.ts'

export type BatchFunction = 'checkIn' | 'payOut' | 'admit' | 'decline'

/** The most gas that one transaction may use (EIP-7825). */
const TRANSACTION_GAS_CAP = 2 ** 24
/** Bundlers set their own limits. This is under the usual ones. */
const OPERATION_GAS_CAP = 4_000_000
/** Leaves room for the margin that is added to every estimate. */
const USABLE_SHARE = 0.85
/** No guest costs less, so a longer list is not worth estimating. */
const LEAST_GAS_PER_GUEST = 8000

/** As many of `guests`, from the first on, as one transaction can deal with. */
export async function largestBatch(
  functionName: BatchFunction,
  eventId: Hex,
  guests: Hex[],
  account: Hex,
  sponsored: boolean = isSponsored(),
): Promise<Hex[]> {
  const client = chainClient()
  const { gasLimit } = await getBlock(client)
  const budget =
    Math.min(Number(gasLimit), sponsored ? OPERATION_GAS_CAP : TRANSACTION_GAS_CAP) * USABLE_SHARE
  let batch = guests.slice(0, Math.ceil(budget / LEAST_GAS_PER_GUEST))
  while (batch.length > 1) {
    const call = turnoutCall(functionName, [eventId, batch])
    const gas = await estimateGas(client, { ...call, account, prepare: false }).then(
      Number,
      (error) => {
        const name = contractErrorName(error)
        if (isUnreachable(error) || (name && name !== 'NotEnoughGas')) throw error
        // Nodes word "too much gas" in many ways. Any other fault shows again in the simulation.
        return budget * 2
      },
    )
    if (gas <= budget) break
    batch = batch.slice(0, Math.max(1, Math.floor((batch.length * budget) / gas)))
  }
  return batch
}
