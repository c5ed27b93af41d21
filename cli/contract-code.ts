import { type Address, type Hex, keccak256 } from 'viem'
import { artifact } from './built.ts'

/** This release's contract, or the first one, which 0.1.0 deployed and which stays in use. */
export type ContractVersion = 'current' | 'first'

export const FIRST_CONTRACT = {
  /** Where the CREATE2 factory puts it. */
  address: '0x2d824bdc9441e868e7d5cf16ec718077e24dd69c' as Address,
  /** Of its code without the compiler's trailer. */
  codeHash: '0x769995fb0a94345dbbc0e9c2772612f8b7af047d0d9e3796aa52cf2474c1793d',
  lacks:
    'guest names, questions, approval, invitations, private places, co-hosts, announcements, profiles or letting waiting guests in at the door',
}

/** Drops the compiler's trailer, which a changed comment is enough to change. */
function withoutMetadata(code: Hex): Hex {
  return `0x${code.slice(2, -4 - 2 * Number.parseInt(code.slice(-4), 16))}`
}

/** Undefined if the code is no Turnout contract that this release knows. */
export function versionOfCode(code: Hex): ContractVersion | undefined {
  const body = withoutMetadata(code)
  if (body === withoutMetadata(artifact('Turnout').deployedBytecode)) return 'current'
  return keccak256(body) === FIRST_CONTRACT.codeHash ? 'first' : undefined
}

/** What staying on the first contract means. `remedy` says how to get the current one. */
export function firstContractNotice(address: Address, remedy: string): string {
  return `${address} is the first Turnout contract, from 0.1.0. It keeps working, but has no ${FIRST_CONTRACT.lacks}. For those, ${remedy}. Events and deposits stay with the old contract.`
}

/** For a deployed site. The old site and its subgraph must stay up for the events that they show. */
export const DEPLOY_ANEW =
  'run "turnout deploy" with a new --out and a new --name or --studio, and keep the old site up'
