import type { Hex } from '../values/value.ts'
import type { Rpc, RpcRequest } from './rpc.ts'
import { RpcError } from './rpc-error.ts'
import type { StateRead } from './types.ts'

/** Graph Node's allowance. It is fixed so that every indexer sees the same call run out. */
const CALL_GAS = '0x2faf080'

/** A reorg may have taken the block away, and then no number of attempts would do. */
const ATTEMPTS = 4

/** How the clients in use word a call that failed inside the EVM. */
const EVM_FAILURE =
  /revert|invalid ?(jump|opcode|feopcode)|out ?of ?gas|stack (limit|underflow)|vm execution error|notactivated|evm error|bad (jump|instruction)/i

const isRevert = ({ failure, message, detail }: RpcError): boolean =>
  failure === 'refused' &&
  EVM_FAILURE.test(typeof detail.data === 'string' ? `${message} ${detail.data}` : message)

/** `null` if a call reverts. Throws if the node cannot tell. */
export async function readState(rpc: Rpc, read: StateRead): Promise<Hex | null> {
  const subject =
    read.method === 'eth_call' ? { to: read.address, data: read.data, gas: CALL_GAS } : read.address
  const request: RpcRequest = [read.method, subject, { blockHash: read.blockHash }]
  try {
    const answer = await rpc.request<unknown>(
      request,
      (error, attempt) =>
        isRevert(error) || (error.failure === 'refused' && attempt + 1 >= ATTEMPTS),
    )
    if (typeof answer === 'string') return answer
    throw new Error('the answer is not hexadecimal')
  } catch (error) {
    if (read.method === 'eth_call' && error instanceof RpcError && isRevert(error)) return null
    throw error
  }
}
