/**
 * A full link to a route of this site, such as `/events/0x…`, to hand to other people or apps. It
 * takes nothing from the address bar but the site's own place.
 */
export function siteLink(route: string): string {
  return `${location.origin}${location.pathname}#${route}`
}

/** Some mailers and apps add their tags to the very end of a link, which is inside the route. */
const TRACKING_TAGS = /([?&])(?:(?:utm_\w+|\w+clid|mc_[ce]id|igsh(?:id)?)=[^?&]*[?&]?)+/g

/** The route that the address bar names, without tracking tags. */
export function currentRoute(): string {
  const route = location.hash.slice(1).replace(TRACKING_TAGS, '$1')
  return route.replace(/[?&]$/, '') || '/'
}
