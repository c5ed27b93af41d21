import { join } from 'node:path'
import { formatUnits } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import { shown, sponsorUrls } from '../urls.ts'
import type { ContractPlan } from './contract.ts'
import type { DeployFlags, Settings } from './settings.ts'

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

function subgraphRow({ target, network }: Settings): string {
  if (!target) return `write the manifest for network "${network}", and deploy nothing`
  const place = target.kind === 'studio' ? 'Subgraph Studio' : shown(target.adminUrl)
  return `deploy "${target.name}" to ${place}, for network "${network}"`
}

export function describePlan(
  flags: DeployFlags,
  settings: Settings,
  contract: ContractPlan,
  { tokens, defaultToken }: Pick<SiteConfig, 'tokens' | 'defaultToken'>,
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
    ['Subgraph', subgraphRow(settings)],
    ['Site', `${join(flags.out, 'site')}, reading from ${chain.rpcUrls.map(shown).join(', ')}`],
    ['Deposits', symbols.join(', ')],
    [
      'Sponsor',
      sponsorUrls(sponsor).map(shown).join(' and ') ||
        'none, so passkey accounts pay their own fees',
    ],
  ]
  return ['Plan', ...rows.map(([label = '', text]) => `  ${label.padEnd(10)}${text}`)].join('\n')
}
