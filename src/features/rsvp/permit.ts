import {
  domainSeparator,
  keccak256,
  parseAbi,
  parseSignature,
  type TypedDataDomain,
  toBytes,
} from 'viem'
import { getCode, getEip712Domain, readContract, simulateContract } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { currentTime } from '@/chain/clock.ts'
import { explain } from '@/chain/transactions/explain.ts'
import { signTyped } from '@/chain/wallet/signer.ts'
import { HOUR } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

export interface Permit {
  deadline: bigint
  v: number
  r: Hex
  s: Hex
}

const abi = parseAbi([
  'function name() view returns (string)',
  'function version() view returns (string)',
  'function nonces(address owner) view returns (uint256)',
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function PERMIT_TYPEHASH() view returns (bytes32)',
  'function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)',
])

const fields = [
  { name: 'owner', type: 'address' },
  { name: 'spender', type: 'address' },
  { name: 'value', type: 'uint256' },
  { name: 'nonce', type: 'uint256' },
  { name: 'deadline', type: 'uint256' },
] as const

const PERMIT_TYPE = `Permit(${fields.map(({ type, name }) => `${type} ${name}`).join(',')})`
/** How the code of an EIP-7702 account starts. It still signs with its own key. */
const DELEGATED = '0xef0100'

const absent = (): undefined => undefined

/** The token's ERC-2612 domain, if a guess at it hashes to the separator that the token states. */
async function readDomain(token: Hex): Promise<TypedDataDomain | undefined> {
  const ask = (
    functionName: 'name' | 'version' | 'DOMAIN_SEPARATOR' | 'PERMIT_TYPEHASH',
  ): Promise<string | undefined> =>
    readContract(chainClient(), { address: token, abi, functionName }).catch(absent)
  const [separator, typeHash, name, version, stated] = await Promise.all([
    ask('DOMAIN_SEPARATOR'),
    ask('PERMIT_TYPEHASH'),
    ask('name'),
    ask('version'),
    getEip712Domain(chainClient(), { address: token }).catch(absent),
  ])
  // DAI's `permit` is another function under the same name.
  if (typeHash && typeHash !== keccak256(toBytes(PERMIT_TYPE))) return undefined
  // The address is never taken from the token, which could otherwise ask for a permit on another.
  const here = { chainId: site().chain.id, verifyingContract: token }
  return [stated?.domain.version, version, '1', '2', undefined]
    .map((version) => ({ name: stated?.domain.name ?? name, version, ...here }))
    .find((domain) => domainSeparator({ domain }) === separator)
}

/** Asks the wallet to allow exactly `value`. Undefined if the token or the wallet has no permits. */
export async function signPermit(
  token: Hex,
  owner: Hex,
  value: bigint,
): Promise<Permit | undefined> {
  const contract = { address: token, abi }
  const [domain, nonce, code] = await Promise.all([
    readDomain(token),
    readContract(chainClient(), { ...contract, functionName: 'nonces', args: [owner] }).catch(
      absent,
    ),
    getCode(chainClient(), { address: owner }),
  ])
  if (!domain || nonce === undefined || (code && !code.startsWith(DELEGATED))) return undefined

  const spender = site().contract
  const deadline = BigInt(currentTime() + HOUR)
  try {
    const signature = await signTyped(owner, {
      domain,
      types: { Permit: fields },
      primaryType: 'Permit',
      message: { owner, spender, value, nonce, deadline },
    })
    const { r, s, yParity } = parseSignature(signature)
    const v = 27 + yParity
    const args = [owner, spender, value, deadline, v, r, s] as const
    await simulateContract(chainClient(), { ...contract, functionName: 'permit', args })
    return { deadline, v, r, s }
  } catch (error) {
    // A no is a no. After any other failure an approval may still work.
    if (['rejected', 'wrong-network', 'account-changed'].includes(explain(error).reason))
      throw error
    return undefined
  }
}
