// What a node answers, as it answers it: numbers stay hexadecimal until a mapping needs them.
import type { Block } from '../store/types.ts'
import type { Hex } from '../values/value.ts'

export interface RpcHeader {
  readonly number: Hex
  readonly hash: Hex
  readonly timestamp: Hex
  /** It was made from a log or from the head, and lacks the fields below. */
  readonly isPartial?: true
  readonly parentHash?: Hex
  readonly sha3Uncles?: Hex
  readonly miner?: Hex
  readonly stateRoot?: Hex
  readonly transactionsRoot?: Hex
  readonly receiptsRoot?: Hex
  readonly gasUsed?: Hex
  readonly gasLimit?: Hex
  readonly difficulty?: Hex
  readonly totalDifficulty?: Hex | null
  readonly size?: Hex | null
  readonly baseFeePerGas?: Hex | null
}

export interface RpcTransaction {
  readonly hash: Hex
  readonly transactionIndex: Hex
  /** It was made from a log or a trace, and lacks the fields below. */
  readonly isPartial?: true
  readonly from?: Hex
  readonly to?: Hex | null
  readonly value?: Hex
  readonly gas?: Hex
  readonly gasPrice?: Hex | null
  readonly input?: Hex
  readonly nonce?: Hex
}

export interface RpcLog {
  readonly address: Hex
  readonly topics: readonly Hex[]
  readonly data: Hex
  readonly blockNumber: Hex
  readonly blockHash: Hex
  readonly transactionHash: Hex
  readonly transactionIndex: Hex
  readonly logIndex: Hex
  readonly removed?: boolean
  /** Only newer nodes give it. */
  readonly blockTimestamp?: Hex | null
}

export interface RpcReceipt {
  readonly transactionHash: Hex
  readonly transactionIndex: Hex
  readonly blockHash: Hex
  readonly blockNumber: Hex
  readonly cumulativeGasUsed: Hex
  readonly gasUsed: Hex
  readonly contractAddress?: Hex | null
  readonly logs: readonly RpcLog[]
  readonly status?: Hex | null
  readonly root?: Hex | null
  readonly logsBloom?: Hex
}

/** A successful call to a contract, from a trace. */
export interface Call {
  readonly from: Hex
  readonly to: Hex
  readonly input: Hex
  readonly output: Hex
  readonly value: Hex
  readonly gasUsed: Hex
  readonly blockNumber: number
  readonly blockHash: Hex
  readonly transactionHash: Hex
  readonly transactionIndex: number
  /** Its place in the transaction's tree of calls. */
  readonly traceAddress: readonly number[]
}

/** A question about the chain's state at the block with that hash. */
export type StateRead =
  | {
      readonly method: 'eth_call'
      readonly address: Hex
      readonly data: Hex
      readonly blockHash: Hex
    }
  | {
      readonly method: 'eth_getBalance' | 'eth_getCode'
      readonly address: Hex
      readonly blockHash: Hex
    }

export const quantity = (value: number): Hex => `0x${value.toString(16)}`

export const blockOf = ({ number, hash, parentHash, timestamp }: RpcHeader): Block => ({
  number: Number(number),
  hash,
  parentHash: parentHash ?? null,
  timestamp: Number(timestamp),
})
