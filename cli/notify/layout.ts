// One card, for mails and for the service's own pages. It loads nothing.
import { accentColors } from '../../src/domain/accent.ts'
import { escapeMarkup as html } from '../publish/html.ts'
import { type MailSite, siteName } from './site.ts'

export interface Card {
  heading: string
  /** The event's. */
  title?: string
  lead: string
  /** A host's words, which are set apart from ours. */
  quote?: string
  facts?: [label: string, value: string][]
  note?: string
  /** Without a URL, it posts to the page's own address. */
  button?: { label: string; url?: string }
  footer?: { text: string; unsubscribeUrl: string }
}

const DEFAULT_ACCENT = '#5a3fe0'

const DARK = `@media (prefers-color-scheme: dark) {
body { background: #131217 !important; color: #f2f0f5 !important }
.card { background: #1d1b23 !important; border-color: #34313d !important }
.note { background: #292631 !important }
.muted { color: #aaa5b4 !important } }`

const lines = (text: string): string => html(text).replaceAll('\n', '<br>')

function buttonHtml({ label, url }: NonNullable<Card['button']>, accent: string): string {
  const style = `display:inline-block;padding:12px 20px;border:0;border-radius:12px;font:inherit;font-weight:600;text-decoration:none;cursor:pointer;background:${accent};color:#fff`
  return url
    ? `<p style="margin:20px 0 0"><a href="${html(url)}" target="_blank" style="${style}">${html(label)}</a></p>`
    : `<form method="post" style="margin:20px 0 0"><button style="${style}">${html(label)}</button></form>`
}

export function toHtml(site: MailSite, card: Card): string {
  const { heading, title, lead, quote, facts, note, button, footer } = card
  const accent = accentColors(site.config.site?.accent ?? DEFAULT_ACCENT, 'light').accent
  const muted = (style: string): string => `class="muted" style="color:#625e6b;${style}"`
  const factLines = (facts ?? []).map(
    ([label, value]) =>
      `<p ${muted('margin:12px 0 0;font-size:13px')}>${label}</p><p dir="auto" style="margin:0">${lines(value)}</p>`,
  )
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    `<title>${html(heading)}</title><style>${DARK}</style></head>`,
    '<body style="margin:0;background:#faf9f7;color:#1b1922">',
    `<div role="main" style="max-width:520px;margin:0 auto;padding:24px 16px;font:16px/1.5 -apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;overflow-wrap:anywhere">`,
    `<p style="margin:0 4px 12px;font-weight:600">${html(siteName(site))}</p>`,
    '<div class="card" style="padding:24px;border:1px solid #e6e3df;border-radius:16px;background:#fff">',
    `<h1 style="margin:0;font-size:24px;line-height:1.25">${html(heading)}</h1>`,
    title && `<p ${muted('margin:4px 0 0;font-size:18px')}><bdi>${html(title)}</bdi></p>`,
    `<p style="margin:16px 0 0">${html(lead)}</p>`,
    quote &&
      `<blockquote dir="auto" style="margin:12px 0 0;padding:0 0 0 14px;border-left:3px solid ${accent}">${lines(quote)}</blockquote>`,
    ...factLines,
    note &&
      `<p class="note" style="margin:16px 0 0;padding:12px 14px;border-radius:12px;background:#f1efec;font-size:15px">${html(note)}</p>`,
    button && buttonHtml(button, accent),
    '</div>',
    footer &&
      `<p ${muted('margin:12px 4px 0;font-size:13px')}>${html(footer.text)} <a href="${html(footer.unsubscribeUrl)}" target="_blank" style="color:inherit">Unsubscribe</a></p>`,
    '</div></body></html>',
  ]
    .filter(Boolean)
    .join('\n')
}

export function toText(site: MailSite, card: Card): string {
  const { heading, title, lead, quote, facts, note, button, footer } = card
  return [
    title ? subjectOf(heading, title) : heading,
    lead,
    quote?.replace(/^/gm, '> '),
    facts?.map(([label, value]) => `${label}: ${value.replaceAll('\n', ', ')}`).join('\n'),
    note,
    button && `${button.label}: ${button.url}`,
    footer && `-- \n${siteName(site)}\n${footer.text}\nUnsubscribe: ${footer.unsubscribeUrl}`,
  ]
    .filter(Boolean)
    .join('\n\n')
}

export function subjectOf(heading: string, title: string): string {
  return `${heading}${heading.endsWith('?') ? '' : ':'} ${title}`
}
