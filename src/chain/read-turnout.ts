import {
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionReturnType,
  type DecodeFunctionResultParameters,
  decodeFunctionResult,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
} from 'viem'
import { simulateContract } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import { chainClient } from './client.ts'
import { turnout } from './contract.ts'

type Abi = typeof turnoutAbi

/** About 160 kB of request and 3 million gas, which public RPC nodes accept. */
export const READS_A_CALL = 500
const GATHER_MS = 5

/** The reads that will go out together, and their answers. */
const gathering: { calls: Hex[]; answers: Promise<readonly Hex[]> }[] = []

function startGathering(): (typeof gathering)[number] {
  const calls: Hex[] = []
  const answers = new Promise((resolve) => setTimeout(resolve, GATHER_MS)).then(async () => {
    gathering.shift()
    const multicall = { ...turnout(), functionName: 'multicall', args: [calls] } as const
    return (await simulateContract(chainClient(), multicall)).result
  })
  gathering.push({ calls, answers })
  return { calls, answers }
}

/** Reads made at the same moment cost one request, and come from one block. No view reverts. */
export async function readTurnout<Name extends ContractFunctionName<Abi, 'view'>>(
  functionName: Name,
  args: ContractFunctionArgs<Abi, 'view', Name>,
): Promise<ContractFunctionReturnType<Abi, 'view', Name>> {
  const view = { abi: turnoutAbi, functionName, args }
  const { calls, answers } =
    gathering.find(({ calls }) => calls.length < READS_A_CALL) ?? startGathering()
  const index = calls.push(encodeFunctionData(view as EncodeFunctionDataParameters)) - 1
  const answer = { ...view, data: (await answers)[index] } as DecodeFunctionResultParameters
  return decodeFunctionResult(answer) as ContractFunctionReturnType<Abi, 'view', Name>
}
