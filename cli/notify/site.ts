import type { SiteConfig } from '../../src/domain/config.ts'

/** The site that the service mails for. `config.site` is replaced when the site's owner changes it. */
export interface MailSite {
  config: SiteConfig
  /** Where the app is. */
  url: string
  /** Where guests reach this service. */
  notifyUrl: string
}

export function siteName({ config }: MailSite): string {
  return config.site?.name ?? 'Turnout'
}

export function appLink({ url }: MailSite, route: string): string {
  const { origin, pathname } = new URL(url)
  return `${origin}${pathname}#${route}`
}
