import {
  type ContractEventName,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  getAbiItem,
  type ParseEventLogsReturnType,
  parseEventLogs,
  type RpcLog,
  toEventSelector,
} from 'viem'
import type { Hex } from '@/domain/hex.ts'
import type { RawLog } from '@/domain/log-reader.ts'
import { site } from '@/domain/site.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import type { Call } from './transactions/record.ts'

type Writable = 'nonpayable' | 'payable'

/** Spread into `readContract` and its relatives. */
export function turnout(): { address: Hex; abi: typeof turnoutAbi } {
  return { address: site().contract, abi: turnoutAbi }
}

export function turnoutCall<Name extends ContractFunctionName<typeof turnoutAbi, Writable>>(
  functionName: Name,
  args: ContractFunctionArgs<typeof turnoutAbi, Writable, Name>,
  value: bigint = 0n,
): Call {
  const parameters = { abi: turnoutAbi, functionName, args } as EncodeFunctionDataParameters
  return { to: site().contract, data: encodeFunctionData(parameters), value }
}

/** Several calls to the contract as one transaction. None of them may carry a value. */
export function together(calls: Call[]): Call {
  const [only] = calls
  if (only && calls.length === 1) return only
  return turnoutCall('multicall', [calls.map(({ data }) => data)])
}

/** The first topics of these logs. */
export function selectorsOf(...names: ContractEventName<typeof turnoutAbi>[]): Hex[] {
  return names.map((name) => toEventSelector(getAbiItem({ abi: turnoutAbi, name })))
}

export type TurnoutLog = ParseEventLogsReturnType<typeof turnoutAbi, undefined, true>[number]

export function decodeLogs(logs: RawLog[]): TurnoutLog[] {
  return parseEventLogs({ abi: turnoutAbi, logs: logs as RpcLog[] })
}
