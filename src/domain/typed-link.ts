// Links as someone types them into a form. An empty one is no fault.
import { webLink } from './web-link.ts'

export function withScheme(text: string): string {
  const link = text.trim()
  return link === '' || /^[a-z][a-z\d+-]*:(?!\d)/i.test(link) ? link : `https://${link}`
}

export function linkProblem(link: string): string | undefined {
  if (!link || webLink(link)?.hostname.includes('.')) return undefined
  return 'Enter a web address, such as https://example.org.'
}

export function imageProblem(link: string): string | undefined {
  if (!link || webLink(link)?.protocol === 'https:') return undefined
  return 'Enter an image’s address that starts with https://.'
}
