import { BadInput, quote } from './bad-input.ts'

/** Plain http is allowed only to these by the site's content security policy. */
const LOCAL_HOSTS = ['localhost', '127.0.0.1']

/** A query URL as people paste it: perhaps with no scheme, or that of the endpoint's GraphiQL page. */
export function parseEndpoint(text: string): string {
  const trimmed = text.trim()
  const scheme = LOCAL_HOSTS.includes(trimmed.split(/[:/]/)[0] ?? '') ? 'http' : 'https'
  const full = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(trimmed) ? trimmed : `${scheme}://${trimmed}`
  if (!/^https?:/i.test(full) || /\s/.test(full) || !URL.canParse(full)) {
    throw new BadInput(`${quote(text)} is not an http or https URL.`)
  }
  const url = new URL(full)
  if (url.username || url.password) {
    throw new BadInput('Browsers send no requests to a URL with a name or password in it.')
  }
  if (url.protocol === 'http:' && !LOCAL_HOSTS.includes(url.hostname)) {
    throw new BadInput('This site can reach plain http only on your own machine. Use https.')
  }
  url.hash = ''
  url.searchParams.delete('query')
  url.pathname = url.pathname.replace(/^(\/subgraphs\/(?:name|id)\/.+)\/graphql$/, '$1')
  return url.href
}
