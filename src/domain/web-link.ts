/** The address if it is a web page, and undefined for `javascript:`, `data:` and whatever else. */
export function webLink(text: string): URL | undefined {
  const trimmed = text.trim()
  if (!/^https?:\/\/\S+$/i.test(trimmed) || !URL.canParse(trimmed)) return undefined
  const url = new URL(trimmed)
  // In `https://bank.example@evil.example` the first name is only there to mislead.
  return url.username || url.password ? undefined : url
}

/** Endings of names that look like a site's and are not: files, and ENS names. */
const NOT_A_SITE =
  /\.(csv|docx?|eth|gif|html?|ics|jpe?g|js|md|php|png|pdf|pptx?|py|svg|txt|webp|xlsx?|zip)$/

/** `example.org/call`, with no scheme. */
function bareLink(text: string): URL | undefined {
  const url = /^[\p{L}\p{N}%]/u.test(text) ? webLink(`https://${text}`) : undefined
  const host = url?.hostname ?? ''
  const isSite = /[^.]\.([a-z]{2,}|xn--[\w-]+)$/.test(host) && !NOT_A_SITE.test(host)
  return isSite ? url : undefined
}

/** Only a subject and a body are kept: other fields can attach a file or add a hidden recipient. */
function mailLink(text: string): URL | undefined {
  const [, address, query = ''] =
    /^(?:mailto:)?([\w.+'-]+@[\w%-]+(?:\.[\w%-]+)+)(?:\?(\S*))?$/i.exec(text) ?? []
  if (!address) return undefined
  const fields = query.split('&').filter((field) => /^(subject|body)=/i.test(field))
  return new URL(`mailto:${address}${fields.length > 0 ? '?' : ''}${fields.join('&')}`)
}

/** Digits only, since `*` and `#` give a phone commands. */
function phoneLink(text: string): URL | undefined {
  const number = text.replace(/%20|[\s().-]/g, '')
  return /^tel:\+?\d{3,15}$/i.test(number) ? new URL(number) : undefined
}

/** Where a host means a link to lead: a web page, an email address or a phone number, or nowhere. */
export function linkTarget(written: string): URL | undefined {
  // `https:/`, `https//` and a scheme pasted after another are common slips.
  const text = written.trim().replace(/^(?:(https?)(?::\/*|\/\/))+/i, '$1://')
  return webLink(text) ?? mailLink(text) ?? phoneLink(text) ?? bareLink(text.replace(/^\/\//, ''))
}

/** Where a link really leads, to show in place of whatever it was written as. */
export function linkLabel(url: URL): string {
  return url.host + url.pathname.replace(/\/$/, '')
}
