import {
  encodeEventTopics,
  type Hex,
  parseEventLogs,
  type RpcLog,
  type RpcTransactionReceipt,
  toHex,
} from 'viem'
import { entryPoint08Abi } from 'viem/account-abstraction'
import { ENTRY_POINT } from '../../account-contracts.ts'
import { rpc } from '../../rpc.ts'

/** Like other bundlers, this one looks only so far back for an operation that it does not remember. */
const SEARCHED_BLOCKS = 10_000

/** The mined transaction that holds this operation, by the EntryPoint's logs. */
export async function findBundle(url: string, userOpHash: Hex): Promise<Hex | undefined> {
  const head = Number(await rpc(url, 'eth_blockNumber'))
  const [log] = await rpc<RpcLog[]>(url, 'eth_getLogs', [
    {
      address: ENTRY_POINT,
      topics: encodeEventTopics({
        abi: entryPoint08Abi,
        eventName: 'UserOperationEvent',
        args: { userOpHash },
      }),
      fromBlock: toHex(Math.max(0, head - SEARCHED_BLOCKS)),
    },
  ])
  return log?.transactionHash ?? undefined
}

/** ERC-7769's receipt, from that of the transaction. Null if the operation is not in it. */
export function operationReceipt(userOpHash: Hex, receipt: RpcTransactionReceipt): object | null {
  const ownLogs = receipt.logs.filter(({ address }) => address === ENTRY_POINT.toLowerCase())
  const events = parseEventLogs({ abi: entryPoint08Abi, logs: ownLogs })
  let start = 0
  let reason: Hex | undefined
  for (const event of events) {
    const index = receipt.logs.findIndex(
      ({ logIndex }) => Number(logIndex) === Number(event.logIndex),
    )
    if (event.eventName === 'UserOperationRevertReason') reason = event.args.revertReason
    if (event.eventName === 'UserOperationEvent' && event.args.userOpHash === userOpHash) {
      const { nonce, actualGasCost, actualGasUsed } = event.args
      return {
        ...event.args,
        entryPoint: ENTRY_POINT,
        nonce: toHex(nonce),
        actualGasCost: toHex(actualGasCost),
        actualGasUsed: toHex(actualGasUsed),
        reason,
        logs: receipt.logs.slice(start, index),
        receipt,
      }
    }
    // Either comes just before an operation's own logs.
    if (event.eventName === 'BeforeExecution' || event.eventName === 'UserOperationEvent') {
      start = index + 1
      reason = undefined
    }
  }
  return null
}
