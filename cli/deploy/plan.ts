import { join } from 'node:path'
import { formatUnits } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import { plural } from '../../src/domain/plural.ts'
import { isWebUrl, shown, sponsorUrls } from '../urls.ts'
import type { ContractPlan } from './contract.ts'
import type { DeployFlags } from './flags.ts'
import type { Settings } from './settings.ts'
import type { SitePlan } from './site.ts'

export function formatCoins(amount: bigint, { chain }: Settings): string {
  const { decimals, symbol } = chain.nativeCurrency
  const coins = Number(formatUnits(amount, decimals))
  return `${coins.toLocaleString('en-US', { maximumSignificantDigits: 3 })} ${symbol}`
}

function contractRows(plan: ContractPlan, settings: Settings): string[][] {
  if (plan.kind !== 'new') {
    const state =
      plan.kind === 'existing' ? `there since block ${plan.startBlock}` : 'sent by an earlier run'
    return [
      ['Contract', `${plan.address}, ${state}`],
      ['Cost', 'nothing'],
    ]
  }
  const { signer, address, transaction, expectedCost, maximumCost, dataFee, balance } = plan
  const coins = (amount: bigint): string => formatCoins(amount, settings)
  const where = transaction.to
    ? `${address}, its address on every chain with the CREATE2 factory`
    : `${signer ? address : 'a new address'}, as this chain has no CREATE2 factory`
  const ofWhich = dataFee > 0n ? `, with an L1 data fee of about ${coins(dataFee)} included` : ''
  return [
    ['Contract', `deploy at ${where}`],
    ['Cost', `about ${coins(expectedCost)}, at most ${coins(maximumCost)}${ofWhich}`],
    ['Paid by', signer ? `${signer.address}, which holds ${coins(balance)}` : 'no key was given'],
  ]
}

function subgraphRow(
  { target, network }: Settings,
  { browserIndex, queryUrl }: DeployFlags,
): string {
  if (!target && browserIndex && !queryUrl?.length)
    return "none to deploy: it runs in each visitor's browser"
  if (!target) return `write the manifest for network "${network}", and deploy nothing`
  const place = target.kind === 'studio' ? 'Subgraph Studio' : shown(target.adminUrl)
  return `deploy "${target.name}" to ${place}, for network "${network}"`
}

/** A value of config.json, with no key that a URL in it may hold. */
function printable(value: unknown): string {
  if (value === undefined) return 'none'
  return JSON.stringify(value, (_, item) => (isWebUrl(item) ? shown(item) : item))
}

function siteRows({ isNew, fields, files, kept, publishes }: SitePlan): string[][] {
  const { written, removed } = files
  const names = written.filter((path) => !path.startsWith('assets/'))
  const assets = written.length - names.length
  const changes = [
    ...fields
      .filter(({ path }) => !isNew || /^(site\.|notifyUrl)/.test(path))
      .map(
        ({ path, from, to }) => `${path}: ${isNew ? '' : `${printable(from)} → `}${printable(to)}`,
      ),
    written.length > 0 &&
      `write ${isNew ? 'the app' : [...names, ...(assets ? [plural(assets, 'asset')] : [])].join(', ')}`,
    removed.length > 0 && `remove ${plural(removed.length, 'outdated asset')}`,
  ].filter((line) => typeof line === 'string')
  return [
    ...(changes.length > 0 ? changes : ['none to the app or config.json']).map((line, index) => [
      index === 0 ? 'Changes' : '',
      line,
    ]),
    ...(publishes
      ? [['Publish', 'bring the event pages, the feed and any snapshot up to date']]
      : []),
    ...(kept.length > 0 ? [['Keeps', kept.join(', ')]] : []),
  ]
}

export function describePlan(
  flags: DeployFlags,
  settings: Settings,
  contract: ContractPlan,
  { tokens, defaultToken }: Pick<SiteConfig, 'tokens' | 'defaultToken'>,
  site: SitePlan,
): string {
  const { chain, rpcUrl, sponsor } = settings
  const symbols = [
    chain.nativeCurrency.symbol,
    ...tokens.map(({ address, symbol }) =>
      address === defaultToken ? `${symbol} (the default)` : symbol,
    ),
  ]
  const rows = [
    ['Chain', `${chain.name} (id ${chain.id}), through ${shown(rpcUrl)}`],
    ...contractRows(contract, settings),
    ['Subgraph', subgraphRow(settings, flags)],
    ['Site', `${join(flags.out, 'site')}, reading from ${chain.rpcUrls.map(shown).join(', ')}`],
    ['Deposits', symbols.join(', ')],
    [
      'Sponsor',
      sponsorUrls(sponsor).map(shown).join(' and ') ||
        'none, so passkey accounts pay their own fees',
    ],
    ...siteRows(site),
  ]
  return ['Plan', ...rows.map(([label = '', text]) => `  ${label.padEnd(10)}${text}`)].join('\n')
}
