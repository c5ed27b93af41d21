import { LinkifyIt } from 'linkify-it'
import { linkTarget, webLink } from './web-link.ts'

/** Beside the library's own, which are the countries' and the oldest general ones. */
const NEWER_ENDINGS =
  'app art blog cafe chat city club cloud community dev events finance link live network online page site social space studio tech wiki world xyz'

const linkify = new LinkifyIt({ fuzzyLink: true, urlAuth: true })
  .tlds(NEWER_ENDINGS.split(' '), true)
  .add('//', null)
  .add('www.', {
    // Whatever follows `www.` is a site, however it ends.
    validate: (text, from, self) =>
      Math.max(0, self.testSchemaAt(`//${text.slice(from)}`, 'https:', 0) - 2),
  })

/** `at 7.pm`, `Av.de Mayo` and `Come early.It fills up` only lack a space. */
function isProse(bare: string): boolean {
  return /^(?:\P{L}*|[^./]{1,2})\.[a-z]{2}$|^[^/]*\.[A-Z][a-z]+(?:\/|$)/u.test(bare)
}

export interface TextPart {
  text: string
  href?: string
}

/** Plain text, cut into the addresses that are safe to link and what lies between them. */
export function findLinks(text: string): TextPart[] {
  const whole = webLink(text)
  if (whole) return [{ text, href: whole.href }]
  const parts: TextPart[] = []
  let done = 0
  for (const { schema, index, lastIndex, raw } of linkify.match(text) ?? []) {
    const url = schema === '' && isProse(raw) ? undefined : linkTarget(raw)
    if (!url) continue
    parts.push({ text: text.slice(done, index) }, { text: raw, href: url.href })
    done = lastIndex
  }
  return [...parts, { text: text.slice(done) }].filter((part) => part.text !== '')
}
