import { productionWarnings } from '../production-warnings.ts'
import { latestStudioUrl, namesStudioVersion } from '../studio.ts'
import { isCallableFromSite, mayHoldKey, shown } from '../urls.ts'
import type { DeploymentRecord } from './record.ts'
import type { DeployFlags, Settings } from './settings.ts'

/** What to know before agreeing to the plan. */
export function planWarnings(
  { queryUrl }: DeployFlags,
  { chain, target }: Settings,
  record: DeploymentRecord,
): string[] {
  const onStudio = target?.kind === 'studio' && !queryUrl
  const warnings = productionWarnings({ chain, subgraphUrls: queryUrl ?? [], onStudio })
  // Release 0.1.0 gave the site the URL of one version.
  const earlier = record.queryUrl
  if (onStudio && earlier && namesStudioVersion(earlier)) {
    warnings.push(
      `The site that you uploaded before queries ${earlier}, which Studio archives when it gets a new version. To keep that site's lists working, first put ${latestStudioUrl(earlier)} in its config.json, as the new site will have.`,
    )
  }
  return warnings
}

/** What to know about one of the finished site's URLs. */
export function noteAbout(url: string, chainUrls: string[]): string | undefined {
  const isLocal = (other: string): boolean => new URL(other).protocol === 'http:'
  if (!isCallableFromSite(url) || (isLocal(url) && !chainUrls.every(isLocal))) {
    return `visitors cannot reach ${shown(url)}. Give an https address instead.`
  }
  if (!mayHoldKey(url) || latestStudioUrl(url)) return undefined
  return `the site makes ${shown(url)} public. Limit any key in it to your domain.`
}
