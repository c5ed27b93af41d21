import { readFileSync } from 'node:fs'
import type { ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { accentCss } from '../../src/domain/accent.ts'
import { built } from '../built.ts'
import type { Brand } from './brand.ts'
import { addStyle, addToHead, escapeMarkup, metaTags, replacePart } from './html.ts'

export const CALENDAR_FEED = 'events.ics'

const ROOT = /(?<=<div id="root">).*(?=<\/div>\s*<noscript>)/s
const DESCRIPTION = /(?<=<meta\s+name="description"\s+content=")[^"]*/

export interface Page {
  /** Undefined on the front page, which goes by the site's name. */
  title?: string
  /** Undefined keeps the app's own. */
  description?: string
  body: ReactNode
  /** For a link's preview in a chat. */
  image?: { url: string; alt: string; width: number; height: number }
  url?: string
  hasFeed: boolean
}

export function builtPage(): string {
  return readFileSync(built('app', 'index.html'), 'utf8')
}

function headTags({ name, icons }: Brand, page: Page, description: string | undefined): string[] {
  const { title = name, image, url, hasFeed } = page
  const links = [
    url && `<link rel="canonical" href="${escapeMarkup(url)}" />`,
    icons && `<link rel="apple-touch-icon" href="./${icons.apple}" />`,
    hasFeed && `<link rel="alternate" type="text/calendar" href="./${CALENDAR_FEED}" />`,
  ]
  return [
    ...links.filter((link) => typeof link === 'string'),
    ...metaTags({
      'og:type': 'website',
      'og:site_name': name,
      'og:title': title,
      'og:description': description,
      'og:url': url,
      'og:image': image?.url,
      'og:image:width': image?.width.toString(),
      'og:image:height': image?.height.toString(),
      'og:image:alt': image?.alt,
      'twitter:card': image && image.width > image.height ? 'summary_large_image' : 'summary',
      'twitter:title': title,
      'twitter:description': description,
      'twitter:image': image?.url,
    }),
  ]
}

/** The app's index.html, with the site's brand and this page's content. */
export function brandedPage(template: string, brand: Brand, page: Page): string {
  const { name, site, icons } = brand
  const description = page.description ?? DESCRIPTION.exec(template)?.[0]
  const title = page.title ? `${page.title} · ${name}` : name
  let html = site.accent
    ? addStyle(template, accentCss(site.accent), ` data-accent="${site.accent}"`)
    : template
  if (icons) {
    const icon = `<link rel="icon" href="./${icons.small}" type="image/png" />`
    html = replacePart(html, /<link rel="icon"[^>]*>/, () => icon)
  }
  html = replacePart(html, /(?<=<title>)[^<]*/, () => escapeMarkup(title))
  html = replacePart(html, DESCRIPTION, () => escapeMarkup(description ?? ''))
  html = replacePart(html, /(?<=<noscript>)Turnout/, () => escapeMarkup(name))
  html = addToHead(html, headTags(brand, page, description))
  return replacePart(html, ROOT, () => renderToStaticMarkup(page.body))
}
