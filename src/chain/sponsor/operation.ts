// One ERC-4337 operation of an account that delegates to the standard Simple7702Account.
import {
  concat,
  encodeFunctionData,
  getAbiItem,
  http,
  keccak256,
  type PrivateKeyAccount,
  slice,
  toBytes,
  toEventSelector,
} from 'viem'
import {
  createPaymasterClient,
  entryPoint08Abi,
  entryPoint08Address,
  formatUserOperationRequest,
  getUserOperationHash,
  prepareUserOperation,
  toSimple7702SmartAccount,
  type UserOperation,
} from 'viem/account-abstraction'
import { estimateFeesPerGas, getCode, getTransactionCount, readContract } from 'viem/actions'
import type { SponsorConfig } from '@/domain/config.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { chainClient } from '../client.ts'
import type { Call, Evidence } from '../transactions/record.ts'
import { DELEGATED } from '../wallet/signer.ts'
import { bundler, SPONSOR_HTTP } from './bundler.ts'
import { isFinalRefusal, refusalOf } from './refusal.ts'

export interface Operation {
  hash: Hex
  evidence: Evidence
  /** Rejects only if the bundler has said that it did not take it. Silence is no such answer. */
  send: () => Promise<void>
}

const entryPoint = { address: lowerHex(entryPoint08Address), abi: entryPoint08Abi }
const SEQUENCE_BITS = 64n

/** Attempts at one `purpose` share a nonce until one is mined, so that only one of them can be. */
export function readOperationNonce(account: Hex, purpose: string): Promise<bigint> {
  const key = BigInt(slice(keccak256(toBytes(purpose)), 0, 24))
  return readContract(chainClient(), {
    ...entryPoint,
    functionName: 'getNonce',
    args: [account, key],
  })
}

/** Spends the nonce, so that no operation that was signed with it can be mined. */
export function cancelCall(nonce: bigint): Call {
  const args = [nonce >> SEQUENCE_BITS] as const
  const data = encodeFunctionData({ ...entryPoint, functionName: 'incrementNonce', args })
  return { to: entryPoint.address, data, value: 0n }
}

/** Also replaces another delegation, which a wallet may have made with the recovery phrase. */
async function delegation(owner: PrivateKeyAccount, address: Hex): Promise<Partial<UserOperation>> {
  const code = await getCode(chainClient(), owner)
  if (code === lowerHex(concat([DELEGATED, address]))) return {}
  const nonce = await getTransactionCount(chainClient(), { address: owner.address })
  const authorization = await owner.signAuthorization({ address, chainId: site().chain.id, nonce })
  return { authorization, factory: '0x7702', factoryData: '0x' }
}

/** Has the paymaster agree to the calls, and signs them. Rejects with a `SponsorRefusal` if it will not. */
export async function signOperation(
  owner: PrivateKeyAccount,
  calls: Call[],
  nonce: bigint,
): Promise<Operation> {
  const { paymasterUrl, context } = site().sponsor as SponsorConfig
  const account = await toSimple7702SmartAccount({ client: chainClient(), owner })
  const [fees, delegating] = await Promise.all([
    estimateFeesPerGas(chainClient()),
    delegation(owner, account.authorization.address),
  ])
  const unsigned = (await prepareUserOperation(bundler(), {
    account,
    calls,
    nonce,
    ...(delegating as object),
    // Bundlers ask for more than the node does, and charge only what the block takes.
    maxFeePerGas: 2n * fees.maxFeePerGas,
    maxPriorityFeePerGas: 2n * fees.maxPriorityFeePerGas,
    paymaster: createPaymasterClient({ transport: http(paymasterUrl, SPONSOR_HTTP) }),
    paymasterContext: context,
    parameters: ['gas', 'paymaster', 'signature'],
  }).catch((error) => {
    throw refusalOf(error)
  })) as unknown as UserOperation<'0.8'>
  const signed = { ...unsigned, signature: await account.signUserOperation(unsigned) }
  const hash = getUserOperationHash({
    chainId: site().chain.id,
    entryPointAddress: entryPoint.address,
    entryPointVersion: '0.8',
    userOperation: signed,
  })
  const logged = toEventSelector(getAbiItem({ abi: entryPoint.abi, name: 'UserOperationEvent' }))
  return {
    hash,
    evidence: { address: entryPoint.address, topics: [[logged], [hash]], isOperation: true },
    async send() {
      try {
        await bundler().request({
          method: 'eth_sendUserOperation',
          params: [formatUserOperationRequest(signed), entryPoint08Address],
        })
      } catch (error) {
        if (isFinalRefusal(error)) throw refusalOf(error)
      }
    },
  }
}
