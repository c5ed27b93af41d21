import {
  concat,
  decodeErrorResult,
  encodeFunctionData,
  type Hex,
  hexToBytes,
  isHex,
  size,
  toHex,
} from 'viem'
import { entryPoint08Abi, toPackedUserOperation } from 'viem/account-abstraction'
import { ENTRY_POINT } from '../../account-contracts.ts'
import { RpcError, rpc } from '../../rpc.ts'
import { bundlerAccount } from './contracts.ts'
import { CODES, Rejection } from './json-rpc.ts'
import { handleOpsData, type Operation } from './operation.ts'

const TRANSACTION_GAS = 21_000n
const AUTHORIZATION_GAS = 25_000n
/** The most that a byte of a transaction costs, under EIP-7623. */
const BYTE_GAS = 40n
/** What the EntryPoint spends outside the limits that an operation names. */
const ENTRY_POINT_GAS = 60_000n

const CODE_OF_FAILURE: Record<string, number> = {
  AA22: CODES.outOfTimeRange,
  AA24: CODES.wrongSignature,
  AA31: CODES.depositTooLow,
  AA32: CODES.outOfTimeRange,
  AA33: CODES.rejectedByPaymaster,
  AA34: CODES.rejectedByPaymaster,
}

/** Runs a call after the pending transactions, with the sender delegated as it asks to be. */
function simulate(
  url: string,
  method: 'eth_call' | 'eth_estimateGas',
  { sender, authorization }: Operation,
  call: object,
): Promise<Hex> {
  const overrides = authorization
    ? { [sender]: { code: concat(['0xef0100', authorization.address]) } }
    : {}
  return rpc(url, method, [call, 'pending', overrides])
}

function reasonOf({ data, message }: RpcError): string {
  try {
    const { args } = decodeErrorResult({ abi: entryPoint08Abi, data: data as Hex })
    return [...args].find((arg) => typeof arg === 'string') ?? message
  } catch {
    return message
  }
}

function rejectValidation(error: unknown, { paymaster }: Operation): never {
  if (!(error instanceof RpcError)) throw error
  const reason = reasonOf(error)
  const code = CODE_OF_FAILURE[reason.slice(0, 4)] ?? CODES.rejectedByEntryPoint
  throw new Rejection(code, reason, reason.startsWith('AA3') ? { paymaster } : undefined)
}

/** viem looks for the revert data in the message, and other clients in `data`. */
function rejectExecution(error: unknown): never {
  if (!(error instanceof RpcError)) throw error
  const revertData = isHex(error.data) ? error.data : '0x'
  const message = `UserOperation reverted during simulation with reason: ${revertData}`
  throw new Rejection(CODES.executionReverted, message, { revertData })
}

/** The EntryPoint's own answer, which covers the code that the sender delegates to. */
export function hashOperation(url: string, operation: Operation): Promise<Hex> {
  const args = [toPackedUserOperation(operation)] as const
  const data = encodeFunctionData({ abi: entryPoint08Abi, functionName: 'getUserOpHash', args })
  return simulate(url, 'eth_call', operation, { to: ENTRY_POINT, data }).catch((error) =>
    rejectValidation(error, operation),
  )
}

/** Enough for a check of one signature over the operation's calls. */
export function signatureCheckGas({ callData }: Operation): bigint {
  return 80_000n + 2n * BigInt(size(callData))
}

/** The gas limit of the transaction that carries this operation. */
export function bundleGas(operation: Operation): bigint {
  const limits =
    operation.verificationGasLimit +
    operation.callGasLimit +
    (operation.paymasterVerificationGasLimit ?? 0n) +
    (operation.paymasterPostOpGasLimit ?? 0n)
  // Each of two nested calls keeps back a 64th.
  return limits + limits / 30n + overheadGas(operation) + ENTRY_POINT_GAS
}

function overheadGas(operation: Operation): bigint {
  const delegation = operation.authorization ? AUTHORIZATION_GAS : 0n
  return TRANSACTION_GAS + delegation + BYTE_GAS * BigInt(size(handleOpsData(operation)))
}

async function validate(url: string, operation: Operation): Promise<void> {
  const call = { from: bundlerAccount.address, to: ENTRY_POINT, data: handleOpsData(operation) }
  await simulate(url, 'eth_call', operation, call).catch((error) =>
    rejectValidation(error, operation),
  )
}

/** The gas that the operation's calls need, counted as a transaction of their own. */
function executionGas(url: string, operation: Operation): Promise<bigint> {
  const call = { from: ENTRY_POINT, to: operation.sender, data: operation.callData }
  return simulate(url, 'eth_estimateGas', operation, call).then(BigInt, rejectExecution)
}

export async function estimateGas(url: string, draft: Operation): Promise<Record<string, Hex>> {
  const execution = await executionGas(url, draft)
  const limits = {
    // The state may change before the operation is mined.
    callGasLimit: execution + execution / 8n + 30_000n,
    verificationGasLimit: signatureCheckGas(draft),
    preVerificationGas: overheadGas(draft),
    ...(draft.paymaster && {
      paymasterVerificationGasLimit:
        draft.paymasterVerificationGasLimit || signatureCheckGas(draft),
      paymasterPostOpGasLimit: draft.paymasterPostOpGasLimit ?? 0n,
    }),
  }
  await validate(url, { ...draft, ...limits }).catch((error: Error) => {
    // A draft's signatures are stubs. The EntryPoint objects to them last, so all else was right.
    if (!/^AA[23]4/.test(error.message)) throw error
  })
  return Object.fromEntries(Object.entries(limits).map(([name, gas]) => [name, toHex(gas)]))
}

/** Throws unless the EntryPoint would take the operation, and its calls succeed within their limit. */
export async function expectToSucceed(url: string, operation: Operation): Promise<void> {
  await validate(url, operation)
  const { sender, callData, callGasLimit } = operation
  const gas = toHex(callGasLimit + TRANSACTION_GAS + dataGas(callData))
  const call = { from: ENTRY_POINT, to: sender, data: callData, gas }
  await simulate(url, 'eth_call', operation, call).catch(rejectExecution)
}

/** What a transaction pays for its data before it runs. */
function dataGas(data: Hex): bigint {
  return hexToBytes(data).reduce((sum, byte) => sum + (byte === 0 ? 4n : 16n), 0n)
}
