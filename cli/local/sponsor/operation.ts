import { UserOperation as Packing } from 'ox/erc4337'
import {
  type Address,
  decodeFunctionData,
  encodeFunctionData,
  formatTransaction,
  type Hex,
  isAddress,
  type RpcTransaction,
} from 'viem'
import {
  entryPoint08Abi,
  toPackedUserOperation,
  type UserOperation,
} from 'viem/account-abstraction'
import { z } from 'zod'
import { ENTRY_POINT } from '../../account-contracts.ts'
import { bundlerAccount } from './contracts.ts'
import { CODES, Rejection } from './json-rpc.ts'

export type Operation = UserOperation<'0.8'>

function hex(pattern: RegExp, expected: string): z.ZodType<Hex> {
  return z.custom<Hex>(
    (value) => typeof value === 'string' && pattern.test(value),
    `must be ${expected}`,
  )
}

export const hashSchema = hex(/^0x[\da-f]{64}$/i, 'a hash of 32 bytes').transform(
  (hash) => hash.toLowerCase() as Hex,
)
const bytes = hex(/^0x([\da-f]{2})*$/i, 'bytes in hex')
const word = hex(/^0x[\da-f]{1,64}$/i, 'a number in hex')
const number = word.transform(Number)
/** The EntryPoint takes gas figures of up to 120 bits. */
const gas = hex(/^0x0*[\da-f]{1,30}$/i, 'a gas figure in hex').transform(BigInt)
const address = z.custom<Address>((value) => isAddress(String(value)), 'must be an address')

/** Clients send a field that they have no value for as null, or leave it out. */
function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return schema.nullish().transform((value) => value ?? undefined)
}

const operationSchema = z.object({
  sender: address,
  nonce: word.transform(BigInt),
  factory: optional(hex(/^0x(7702|[\da-f]{40})$/i, 'an address or 0x7702')),
  factoryData: optional(bytes),
  callData: bytes,
  callGasLimit: gas,
  verificationGasLimit: gas,
  preVerificationGas: gas,
  maxFeePerGas: gas,
  maxPriorityFeePerGas: gas,
  paymaster: optional(address),
  paymasterVerificationGasLimit: optional(gas),
  paymasterPostOpGasLimit: optional(gas),
  paymasterData: optional(bytes),
  signature: bytes,
  eip7702Auth: optional(
    z.object({ address, chainId: number, nonce: number, r: word, s: word, yParity: number }),
  ),
})

export function parseOperation([fields, entryPoint]: unknown[]): Operation {
  if (String(entryPoint).toLowerCase() !== ENTRY_POINT.toLowerCase()) {
    throw new Rejection(CODES.invalidFields, `The EntryPoint must be 0.8, at ${ENTRY_POINT}.`)
  }
  const { eip7702Auth, ...operation } = operationSchema.parse(fields)
  return { ...operation, authorization: eip7702Auth }
}

/** An operation that is still being prepared, and may lack its gas figures and signature. */
export function parseDraft([fields, entryPoint]: unknown[]): Operation {
  const blank = {
    callGasLimit: '0x0',
    verificationGasLimit: '0x0',
    preVerificationGas: '0x0',
    maxFeePerGas: '0x0',
    maxPriorityFeePerGas: '0x0',
    signature: '0x',
  }
  return parseOperation([{ ...blank, ...(fields as object) }, entryPoint])
}

/** The call to the EntryPoint that runs this operation alone, and repays the bundler. */
export function handleOpsData(operation: Operation): Hex {
  return encodeFunctionData({
    abi: entryPoint08Abi,
    functionName: 'handleOps',
    args: [[toPackedUserOperation(operation)], bundlerAccount.address],
  })
}

/** The operation in one of this bundler's transactions. */
export function operationIn(bundle: RpcTransaction): Operation {
  const call = decodeFunctionData({ abi: entryPoint08Abi, data: bundle.input })
  const packed = call.functionName === 'handleOps' && call.args[0].length === 1 && call.args[0][0]
  if (!packed) throw new Error(`Transaction ${bundle.hash} is another bundler's.`)
  return {
    ...Packing.fromPacked(packed),
    authorization: formatTransaction(bundle).authorizationList?.[0],
  }
}
