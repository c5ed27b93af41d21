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

export function isOriginRefusal(error: unknown): boolean {
  return /domain not authorized|\borigin\b.*(list|allowed)/i.test(describeError(error))
}

/** A key that is limited to the site's domain is as it should be, if we cannot name that domain. */
export function unanswered(error: unknown, origin: string | undefined): Finding {
  const text = describeError(error).replace(/\.$/, '')
  if (!isOriginRefusal(error)) return fail(`${text}.`)
  return origin
    ? fail(`${text}. Allow ${origin} in the settings of its key.`)
    : warn(`${text}. It was not checked: give --site-url, so that it is asked as the site asks.`)
}
