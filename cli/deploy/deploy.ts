import { join } from 'node:path'
import { confirm } from '@inquirer/prompts'
import type { PublicClient } from 'viem'
import { connect, recentBlock } from '../node-client.ts'
import { latestStudioUrl } from '../studio.ts'
import { writeSubgraphFolder } from '../subgraph-folder.ts'
import { shown, sponsorUrls } from '../urls.ts'
import { type ContractPlan, planContract } from './contract.ts'
import { keepVerification, writeSite, writeVerification } from './outputs.ts'
import { describePlan, formatCoins } from './plan.ts'
import { checkTarget, deploySubgraph, type SubgraphTarget, uploadSubgraph } from './publish.ts'
import { type DeploymentRecord, openRecord, saveRecord } from './record.ts'
import { awaitContract, type DeployedContract, sendContract } from './send-contract.ts'
import { type DeployFlags, resolveSettings, type Settings } from './settings.ts'
import { loadSigner } from './signer.ts'
import { offeredTokens } from './tokens.ts'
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
async function publish(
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

/** Each step finds what an earlier run has done, so that a rerun does only the rest. */
export async function deploy(flags: DeployFlags): Promise<void> {
  const settings = resolveSettings(flags, process.env.GRAPH_DEPLOY_KEY?.trim())
  const { chain, network, target, sponsor } = settings
  const record = openRecord(flags.out, chain.id)
  const remember: Remember = (changes) => saveRecord(flags.out, Object.assign(record, changes))
  const client = await connect(settings.rpcUrl, chain.id)
  const block = await recentBlock(client)
  const { warnings: tokenWarnings, ...offered } = await offeredTokens(client, flags, block)
  const plan = await planContract({ client, flags, record }, () => loadSigner(flags.keystore))
  console.log(`${describePlan(flags, settings, plan, offered)}\n`)
  const warnings = [
    ...(await contractWarnings({ client, flags, record }, plan, block)),
    ...tokenWarnings,
    ...planWarnings(flags, settings, record),
  ]
  for (const text of warnings) console.log(`Warning: ${text}\n`)
  if (flags.dryRun) return
  await approve(plan, settings, flags)

  const contract = plan.address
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
  const reported = target ? [await publish(manifest, target, record, remember)] : []
  const subgraphUrls = flags.queryUrl ?? reported
  const site = join(flags.out, 'site')
  const ens = flags.ensRpc ? { rpcUrl: flags.ensRpc } : undefined
  writeSite(site, {
    version: 1,
    chain,
    contract,
    startBlock,
    subgraphUrls,
    ...offered,
    sponsor,
    onRampUrl: flags.onRamp,
    ens,
  })

  console.log(`\nThe contract is at ${contract}, since block ${startBlock}.`)
  console.log(`The site queries ${subgraphUrls.map(shown).join(', ')}.`)
  for (const url of [...subgraphUrls, ...chain.rpcUrls, ...sponsorUrls(sponsor)]) {
    const note = noteAbout(url, chain.rpcUrls)
    if (note) console.log(`Note: ${note}`)
  }
  console.log(`Check it with "turnout doctor ${site}", then upload that folder to any static host.`)
}
