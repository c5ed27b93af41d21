import { domainSeparator, keccak256, parseSignature, type TypedDataDomain, toBytes } from 'viem'
import { currentTime } from '@/chain/clock.ts'
import { isContractWallet, signIfAble } from '@/chain/wallet/signer.ts'
import { HOUR } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import type { PermitFacts } from './read-deposit.ts'

export interface Permit {
  deadline: bigint
  v: number
  r: Hex
  s: Hex
}

const fields = [
  { name: 'owner', type: 'address' },
  { name: 'spender', type: 'address' },
  { name: 'value', type: 'uint256' },
  { name: 'nonce', type: 'uint256' },
  { name: 'deadline', type: 'uint256' },
] as const

const PERMIT_TYPE = `Permit(${fields.map(({ type, name }) => `${type} ${name}`).join(',')})`

/** The token's ERC-2612 domain, if a guess at it hashes to the separator that the token states. */
function findDomain(token: Hex, facts: PermitFacts): TypedDataDomain | undefined {
  const { separator, typeHash, name, version, stated } = facts
  // DAI's `permit` is another function under the same name.
  if (typeHash && typeHash !== keccak256(toBytes(PERMIT_TYPE))) return undefined
  // The address is never taken from the token, which could otherwise ask for a permit on another.
  const here = { chainId: site().chain.id, verifyingContract: token }
  return [stated?.version, version, '1', '2', undefined]
    .map((version) => ({ name: stated?.name ?? name, version, ...here }))
    .find((domain) => domainSeparator({ domain }) === separator)
}

/** Asks the wallet to allow exactly `value`. Undefined if the token or the wallet has no permits. */
export async function signPermit(
  token: Hex,
  owner: Hex,
  value: bigint,
  facts: PermitFacts,
): Promise<Permit | undefined> {
  const domain = findDomain(token, facts)
  const { nonce } = facts
  if (!domain || nonce === undefined || (await isContractWallet(owner))) return undefined

  const spender = site().contract
  const deadline = BigInt(currentTime() + HOUR)
  const signature = await signIfAble(owner, {
    domain,
    types: { Permit: fields },
    primaryType: 'Permit',
    message: { owner, spender, value, nonce, deadline },
  })
  try {
    const { r, s, yParity } = parseSignature(signature ?? '0x')
    return { deadline, v: 27 + yParity, r, s }
  } catch {
    // An approval may still work.
    return undefined
  }
}
