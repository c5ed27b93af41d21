import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { confirm, password } from '@inquirer/prompts'
import type { LocalAccount, PublicClient } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import { connect, recentBlock } from '../node-client.ts'
import { latestStudioUrl } from '../studio.ts'
import { writeSubgraphFolder } from '../subgraph-folder.ts'
import { shown, sponsorUrls } from '../urls.ts'
import { nextConfig } from './config-fields.ts'
import { type ContractPlan, planContract } from './contract.ts'
import type { DeployFlags, GivenFlags } from './flags.ts'
import { describePlan, formatCoins } from './plan.ts'
import { askForFlags } from './questions.ts'
import { flagsToRemember, recallFlags } from './recall.ts'
import { type DeploymentRecord, openRecord, readRecord, saveRecord } from './record.ts'
import { awaitContract, type DeployedContract, sendContract } from './send-contract.ts'
import { resolveSettings, type Settings } from './settings.ts'
import { loadSigner } from './signer.ts'
import {
  planSite,
  publishIfNeeded,
  readExistingConfig,
  readLogoFile,
  type SiteFolder,
  writeSite,
} from './site.ts'
import { checkTarget, deploySubgraph, type SubgraphTarget, uploadSubgraph } from './subgraph.ts'
import { withReportedUrl } from './subgraph-urls.ts'
import { offeredTokens } from './tokens.ts'
import { keepVerification, writeVerification } from './verification.ts'
import { contractWarnings, noteAbout, planWarnings } from './warnings.ts'

type Remember = (changes: Partial<DeploymentRecord>) => void

async function approve(plan: ContractPlan, settings: Settings, flags: DeployFlags): Promise<void> {
  if (plan.kind === 'new' && !plan.signer) {
    throw new Error('The contract needs a funded key: set TURNOUT_PRIVATE_KEY, or give --keystore.')
  }
  if (plan.kind === 'new' && plan.balance < plan.maximumCost) {
    const missing = formatCoins(plan.maximumCost - plan.balance, settings)
    throw new Error(`${plan.signer?.address} needs about ${missing} more. Nothing was sent.`)
  }
  if (settings.target) await checkTarget(settings.target)
  if (flags.yes) return
  if (!process.stdin.isTTY) throw new Error('Nothing was changed. Add --yes to carry out the plan.')
  if (await confirm({ message: 'Go ahead?', default: false })) return
  throw new Error('Nothing was changed.')
}

async function putOnChain(
  client: PublicClient,
  plan: ContractPlan,
  remember: Remember,
): Promise<DeployedContract> {
  if (plan.kind === 'existing') return plan
  const sent =
    plan.kind === 'pending'
      ? plan.attempt
      : await sendContract(client, plan, (attempt) => remember({ attempt }))
  console.log(`Waiting for transaction ${sent.hash}…`)
  return awaitContract(client, sent)
}

/** Gives the URL at which the indexer answers for this version and later ones. */
async function putOnIndexer(
  manifest: string,
  target: SubgraphTarget,
  record: DeploymentRecord,
  remember: Remember,
): Promise<string> {
  console.log('Deploying the subgraph…')
  const subgraph = await uploadSubgraph(manifest, target.ipfsUrl)
  const reported = await deploySubgraph(target, subgraph).catch((error: Error) => {
    const repeated =
      record.subgraph === subgraph && /already (exists|deployed)/i.test(error.message)
    if (repeated && record.queryUrl) return record.queryUrl
    throw new Error(
      `${error.message}\nThe contract is deployed. Run the command again to carry on from here.`,
    )
  })
  const queryUrl = (target.kind === 'studio' && latestStudioUrl(reported)) || reported
  remember({ subgraph, queryUrl })
  return queryUrl
}

/** For a first deployment with no flags, in a terminal. */
async function withAnswers(typed: GivenFlags): Promise<GivenFlags> {
  const { out: _out, dryRun: _dryRun, ...others } = typed
  if (Object.keys(others).length === 0 && process.stdin.isTTY) {
    return { ...typed, ...(await askForFlags()) }
  }
  throw new Error(
    `Give --chain, since ${typed.out} holds no deployment to repeat. With no flags in a terminal, the command asks.`,
  )
}

/** Whoever was asked the other questions would lose their answers to an error about the key. */
async function signerOrAsk(
  keystore: string | undefined,
  wasAsked: boolean,
): Promise<LocalAccount | undefined> {
  const signer = await loadSigner(keystore)
  if (signer || !wasAsked) return signer
  const key = await password({ message: 'The private key that pays (not shown or stored):' })
  return loadSigner(undefined, { TURNOUT_PRIVATE_KEY: key })
}

async function openSite(
  given: GivenFlags,
  record: DeploymentRecord,
): Promise<{ site: SiteFolder; flags: DeployFlags }> {
  const folder = join(given.out, 'site')
  const existing = readExistingConfig(folder, record.chainId)
  const flags = recallFlags(given, { record, config: existing?.config })
  // The site's copy may have been replaced by hand, so a remembered logo only fills a gap.
  const copy = existing?.config.site?.logo
  const isNew =
    given.logo || record.unapplied?.includes('logo') || !copy || !existsSync(join(folder, copy))
  const logo = flags.logo && isNew ? await readLogoFile(flags.logo) : undefined
  return { site: { folder, existing, logo }, flags }
}

function report({ folder }: SiteFolder, config: SiteConfig): void {
  const { contract, startBlock, subgraphUrls, chain, sponsor, browserIndex } = config
  console.log(`\nThe contract is at ${contract}, since block ${startBlock}.`)
  const sources = [...subgraphUrls.map(shown), ...(browserIndex ? ["the browser's own index"] : [])]
  console.log(`The site queries ${sources.join(', ')}.`)
  for (const url of [...subgraphUrls, ...chain.rpcUrls, ...sponsorUrls(sponsor)]) {
    const note = noteAbout(url, chain.rpcUrls)
    if (note) console.log(`Note: ${note}`)
  }
  console.log(
    `Check it with "turnout doctor ${folder}", then upload that folder to any static host.`,
  )
  console.log(
    `"turnout publish ${folder}" gives new events their pages. Run it often, and upload again.`,
  )
}

/** Each step finds what an earlier run has done, so that a rerun does only the rest. */
export async function deploy(typed: GivenFlags): Promise<void> {
  const knownChain = typed.chain ?? readRecord(typed.out)?.chainId
  const given = knownChain ? typed : await withAnswers(typed)
  const record = openRecord(given.out, (knownChain ?? given.chain) as number)
  const { site, flags } = await openSite(given, record)
  const before = site.existing?.config
  const settings = resolveSettings(flags, process.env.GRAPH_DEPLOY_KEY?.trim())
  const { chain, network, target } = settings
  const client = await connect(settings.rpcUrl, chain.id)
  const block = await recentBlock(client)
  const { warnings: tokenWarnings, ...offered } = await offeredTokens(client, flags, block, before)
  const plan = await planContract({ client, flags, record }, () =>
    signerOrAsk(flags.keystore, !knownChain),
  )
  const contract = plan.address
  const found = { chain, contract, ...offered, logo: site.logo && `logo.${site.logo.extension}` }
  const foreseen = {
    startBlock: plan.kind === 'existing' ? plan.startBlock : before?.startBlock,
    subgraphUrls: flags.queryUrl ?? before?.subgraphUrls ?? [],
  }
  const sitePlan = await planSite(site, nextConfig(flags, { ...found, ...foreseen }, site.existing))
  console.log(`${describePlan(flags, settings, plan, offered, sitePlan)}\n`)
  const warnings = [
    ...(await contractWarnings({ client, flags, record }, plan, block)),
    ...tokenWarnings,
    ...planWarnings(flags, settings, record),
  ]
  for (const text of warnings) console.log(`Warning: ${text}\n`)
  if (flags.dryRun) return
  await approve(plan, settings, flags)

  const remember: Remember = (changes) => saveRecord(flags.out, Object.assign(record, changes))
  const earlierUrl = record.queryUrl
  remember(flagsToRemember(flags, given, record))
  const { version, startBlock } = await putOnChain(client, plan, remember)
  if (record.contract !== contract) remember({ subgraph: undefined, queryUrl: undefined })
  remember({ contract, startBlock, attempt: undefined })
  const verify = join(flags.out, 'verify')
  if (version === 'current') writeVerification(verify, chain.id, contract)
  else if (!keepVerification(verify, contract)) {
    console.log(
      `Note: ${verify} is left out, since this release lacks the first contract's source. Turnout 0.1.0 writes it.`,
    )
  }

  const source = { network, contract, startBlock }
  const manifest = writeSubgraphFolder(join(flags.out, 'subgraph'), source)
  const reported = target && (await putOnIndexer(manifest, target, record, remember))
  const subgraphUrls =
    reported && !flags.queryUrl
      ? withReportedUrl(before?.subgraphUrls, reported, earlierUrl)
      : foreseen.subgraphUrls
  const config = await writeSite(
    site,
    nextConfig(flags, { ...found, startBlock, subgraphUrls }, site.existing),
  )
  remember({ unapplied: undefined })
  await publishIfNeeded(site, config, settings.rpcUrl)
  report(site, config)
}
