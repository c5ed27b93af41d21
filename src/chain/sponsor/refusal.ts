import { causesOf, isUnreachable } from '../transactions/explain.ts'
import { Failure } from '../transactions/failure.ts'

/** The sponsor will not pay, and holds nothing that it could still send. */
export class SponsorRefusal extends Failure {
  override name = 'SponsorRefusal'

  constructor(why: string) {
    super('error', `The sponsor that pays this site’s fees ${why}, so nothing was sent.`)
  }
}

/** ERC-7769's codes. */
const CALL_REVERTED = -32521
const DEPOSIT_TOO_LOW = -32508
const INVALID_FIELDS = -32602

function codesOf(error: unknown): number[] {
  return causesOf(error).flatMap(({ code }) => (typeof code === 'number' ? code : []))
}

function wordsOf(error: unknown): string {
  return causesOf(error)
    .map(({ details }) => details)
    .join()
}

/** Whether a bundler has checked an operation and turned it down. After any other error it may have it. */
export function isFinalRefusal(error: unknown): boolean {
  // A proxy may have posted it twice, so that this is the answer to the second copy.
  if (/already known|\bAA(10|25)\b|replac/i.test(wordsOf(error))) return false
  return codesOf(error).some((code) => code === INVALID_FIELDS || (code <= -32500 && code > -32600))
}

/** A call that reverts would do so whoever paid, and is left as it is. */
export function refusalOf(error: unknown): unknown {
  const codes = codesOf(error)
  if (codes.includes(CALL_REVERTED)) return error
  if (
    codes.includes(DEPOSIT_TOO_LOW) ||
    /\bAA31\b|insufficient.*(balance|funds|deposit)/i.test(wordsOf(error))
  ) {
    return new SponsorRefusal('has run out of money')
  }
  const isTurnedAway = causesOf(error).some(({ status = 0 }) => status >= 400 && status < 500)
  return new SponsorRefusal(
    isUnreachable(error) && !isTurnedAway ? 'cannot be reached' : 'has declined to pay for this',
  )
}
