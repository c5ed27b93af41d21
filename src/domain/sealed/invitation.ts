import {
  encodeAbiParameters,
  keccak256,
  parseAbiParameters,
  signatureToCompactSignature,
} from 'viem'
import { privateKeyToAddress, sign } from 'viem/accounts'
import { type Hex, lowerHex, ZERO_KEY } from '../hex.ts'
import type { EventScope } from './envelope.ts'

/** The contract's `Pass`. */
export interface Pass {
  r: Hex
  vs: Hex
}

export const NO_PASS: Pass = { r: ZERO_KEY, vs: ZERO_KEY }

/** What the contract stores of an invitation. Undefined if a link holds no valid key. */
export function invitationAddress(invitationKey: Hex): Hex | undefined {
  try {
    return lowerHex(privateKeyToAddress(invitationKey))
  } catch {
    return undefined
  }
}

/** Signs the contract's `passHash`, which lets in this one guest. */
export async function signPass(scope: EventScope, invitationKey: Hex, guest: Hex): Promise<Pass> {
  const hash = keccak256(
    encodeAbiParameters(parseAbiParameters('uint256, address, bytes32, address'), [
      BigInt(scope.chainId),
      scope.contract,
      scope.eventId,
      guest,
    ]),
  )
  const { r, yParityAndS } = signatureToCompactSignature(
    await sign({ hash, privateKey: invitationKey }),
  )
  return { r, vs: yParityAndS }
}
