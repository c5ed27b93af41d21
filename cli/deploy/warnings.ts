import { codeAt } from '../chain-reads.ts'
import { DEPLOY_ANEW, FIRST_CONTRACT, firstContractNotice } from '../contract-code.ts'
import { productionWarnings } from '../production-warnings.ts'
import { latestStudioUrl, namesStudioVersion } from '../studio.ts'
import { isCallableFromSite, mayHoldKey, shown } from '../urls.ts'
import type { Context, ContractPlan } from './contract.ts'
import type { DeployFlags } from './flags.ts'
import type { DeploymentRecord } from './record.ts'
import type { Settings } from './settings.ts'

/** What to know where the first contract is kept, or is on the chain and passed over. */
export async function contractWarnings(
  { client, flags, record }: Context,
  plan: ContractPlan,
  block: bigint,
): Promise<string[]> {
  if (plan.kind === 'existing' && plan.version === 'first') {
    return [firstContractNotice(plan.address, DEPLOY_ANEW)]
  }
  // A site of 0.1.0 could be deployed again without its record, and found its contract there.
  const { address } = FIRST_CONTRACT
  const isChosen = flags.contract ?? record.contract ?? record.attempt
  if (isChosen || (await codeAt(client, address, block)) !== 'first') return []
  return [
    `This chain also has the first Turnout contract, whose events this site will not show. To update a site that uses it, give that site's --out, or --contract ${address}. A new site needs a subgraph name of its own.`,
  ]
}

/** What to know before agreeing to the plan. */
export function planWarnings(
  { queryUrl }: DeployFlags,
  { chain, target, sponsor }: Settings,
  record: DeploymentRecord,
): string[] {
  const onStudio = target?.kind === 'studio' && !queryUrl
  const warnings = productionWarnings({ chain, subgraphUrls: queryUrl ?? [], onStudio })
  if (sponsor) {
    warnings.push(
      "The site makes its sponsor public, and anyone can spend from it. Give the paymaster's policy a total limit: see docs/sponsor.md.",
    )
  }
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
