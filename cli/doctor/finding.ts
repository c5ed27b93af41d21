import { describeError } from '../errors.ts'

export interface Finding {
  /** Only `fail` makes the command exit non-zero. */
  level: 'ok' | 'warn' | 'fail'
  text: string
}

export const ok = (text: string): Finding => ({ level: 'ok', text })
export const warn = (text: string): Finding => ({ level: 'warn', text })
export const fail = (text: string): Finding => ({ level: 'fail', text })

/** A check that throws has failed, and the others still run. */
export function orFailure(check: Promise<Finding>): Promise<Finding> {
  return check.catch((error) => fail(describeError(error)))
}
