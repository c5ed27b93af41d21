import { shown } from '../urls.ts'
import { type Finding, fail, ok, warn } from './finding.ts'

/** Stands in where the site's own origin is not known. */
const SOME_ORIGIN = 'https://site.invalid'

/** Asks what a browser asks before it lets a page post JSON to another origin. */
export async function checkCors(url: string, origin: string | undefined): Promise<Finding> {
  const asking = origin ?? SOME_ORIGIN
  const answer = await fetch(url, {
    method: 'OPTIONS',
    headers: {
      origin: asking,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'content-type',
    },
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
  }).catch((cause: unknown) => {
    throw new Error(`${new URL(url).origin} did not answer a browser's preflight request.`, {
      cause,
    })
  })
  const allows = (what: string, value: string): boolean =>
    (answer.headers.get(`access-control-allow-${what}`) ?? '')
      .split(',')
      .some((allowed) => ['*', value].includes(allowed.trim().toLowerCase()))
  if (answer.ok && allows('origin', asking) && allows('headers', 'content-type')) {
    return ok(`Browsers may call ${shown(url)}.`)
  }
  return origin
    ? fail(`Browsers will block ${shown(url)}: its CORS headers do not allow ${origin}.`)
    : warn(
        `The CORS headers of ${shown(url)} do not allow every site. Give --site-url to check yours.`,
      )
}
