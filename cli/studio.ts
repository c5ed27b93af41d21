const QUERY_PATH = /^(\/query\/\d+\/[^/]+)\/(?:version\/)?[^/]+\/?$/

/**
 * Studio archives a version when the next is deployed, and its URL then stops answering. This gives
 * the URL that follows the newest version, or undefined if the URL is not Studio's.
 */
export function latestStudioUrl(url: string): string | undefined {
  const { origin, pathname } = new URL(url)
  const subgraph = QUERY_PATH.exec(pathname)?.[1]
  return subgraph && `${origin}${subgraph}/version/latest`
}

export function namesStudioVersion(url: string): boolean {
  return latestStudioUrl(url) !== undefined && !/\/version\/latest\/?$/.test(new URL(url).pathname)
}
