import { call, getCallsStatus, getTransaction } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import { chainClient } from '../client.ts'
import { readNodeLogs } from '../read-logs.ts'
import { readHead, rpc } from '../rpc.ts'
import { findBundle } from '../sponsor/bundler.ts'
import { walletFor } from '../wallet/signer.ts'
import { explain } from './explain.ts'
import type { Observer } from './inspect.ts'

/** The site's node and the connected wallet, as an inspection asks them. */
export const nodeAndWallet: Omit<Observer, 'isOtherAttempt' | 'paceMs'> = {
  rpc,
  readHead,
  readLogs: readNodeLogs,
  now: () => Date.now(),

  async batchStatus({ from, batchId: id = '', evidence }) {
    if (evidence?.isOperation) return findBundle(id as Hex).catch(() => undefined)
    // After a reload the wallet may be gone. The evidence still tells of success.
    const batch = await walletFor(from)
      .then((wallet) => getCallsStatus(wallet, { id }))
      .catch(() => undefined)
    if (batch?.status === 'failure') return 'failed'
    return batch?.status === 'success' ? batch.receipts?.at(-1)?.transactionHash : undefined
  },

  // Receipts carry no revert reason, so the call is run again on the state that it ran into.
  async whyReverted({ transactionHash: hash, blockNumber }) {
    const client = chainClient()
    const { from, to, input, value, gas } = await getTransaction(client, { hash })
    const replay = { account: from, to, data: input, value, gas, blockNumber: BigInt(blockNumber) }
    const failure = await call(client, replay).then(() => undefined, explain)
    return failure?.reason === 'reverted' ? failure.message : 'The transaction failed.'
  },
}
