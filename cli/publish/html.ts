import { createHash } from 'node:crypto'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Safe in an element or between double quotes, in HTML or XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] as string)
}

/** Throws where the built page has changed shape, rather than publish a page that lacks a part. */
export function replacePart(html: string, part: RegExp, next: (found: string) => string): string {
  if (!part.test(html)) throw new Error(`The built index.html has nothing like ${part}.`)
  return html.replace(part, (found) => next(found))
}

export function addToHead(html: string, tags: string[]): string {
  return replacePart(
    html,
    /<\/head>/,
    (end) => `${tags.map((tag) => `  ${tag}\n  `).join('')}${end}`,
  )
}

/** Open Graph's tags go by `property`, and all others by `name`. Empty ones are left out. */
export function metaTags(values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const attribute = key.startsWith('og:') ? 'property' : 'name'
    return value ? [`<meta ${attribute}="${key}" content="${escapeMarkup(value)}" />`] : []
  })
}

/** Changes the sources of one directive of the page's content security policy. */
export function editPolicy(
  html: string,
  directive: string,
  next: (sources: string) => string,
): string {
  const sources = new RegExp(
    `(?<=http-equiv="Content-Security-Policy"[^>]*[ "]${directive} )[^;"]*`,
  )
  return replacePart(html, sources, next)
}

/** Has the policy allow exactly this inline style or script. */
export function allowInline(html: string, kind: 'style' | 'script', content: string): string {
  const hash = createHash('sha256').update(content).digest('base64')
  return editPolicy(html, `${kind}-src`, (sources) => `${sources} 'sha256-${hash}'`)
}

export function addStyle(html: string, css: string, attributes = ''): string {
  return addToHead(allowInline(html, 'style', css), [`<style${attributes}>${css}</style>`])
}

/** Data for other programs. No text in it can close its element, or open a comment. */
export function jsonLd(data: unknown): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c')
  return `<script type="application/ld+json">${json}</script>`
}
