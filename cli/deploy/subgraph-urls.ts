import { latestStudioUrl } from '../studio.ts'

const lasting = (url: string): string => latestStudioUrl(url) ?? url

/**
 * The site's endpoints, once the indexer has `reported` its URL. That takes the place of the one that
 * it reported `earlier`. Those that the organiser added stay, and so does their removing of ours.
 */
export function withReportedUrl(
  urls: string[] | undefined,
  reported: string,
  earlier: string | undefined,
): string[] {
  if (!urls?.length) return [reported]
  const isEarlier = (url: string): boolean => !!earlier && lasting(url) === lasting(earlier)
  if (isEarlier(reported) || urls.some(isEarlier)) {
    return [...new Set(urls.map((url) => (isEarlier(url) ? reported : url)))]
  }
  return [...new Set([reported, ...urls])]
}
