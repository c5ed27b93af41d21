import { type Command, InvalidArgumentError } from 'commander'
import { chainIdOf, presets } from '../deploy/presets.ts'
import type { DeployFlags } from '../deploy/settings.ts'
import { parseAddress, parseCount, parseJsonObject, parseUrl, repeated } from '../options.ts'

const PRESETS = Object.keys(presets).join(', ')

const ENVIRONMENT = `
Environment:
  TURNOUT_PRIVATE_KEY        the key that pays for the contract, unless --keystore is given
  TURNOUT_KEYSTORE_PASSWORD  the keystore's password; asked for if not set
  GRAPH_DEPLOY_KEY           the deploy key of Subgraph Studio, or of a Graph Node that wants one

Example:
  turnout deploy --chain base-sepolia --studio my-events`

function parseChain(text: string): number {
  const id = chainIdOf(text)
  if (id) return id
  throw new InvalidArgumentError(`It must be a chain id, or one of ${PRESETS}.`)
}

export function register(program: Command): void {
  program
    .command('deploy')
    .description('deploy the contract and subgraph, and write a site folder to upload')
    .optionsGroup('Chain:')
    .requiredOption('--chain <name or id>', `any chain id, or ${PRESETS}`, parseChain)
    .option('--rpc <url>', "the node to deploy through (default: the preset's)", parseUrl)
    .option('--keystore <file>', 'an encrypted JSON key file')
    .option('--contract <address>', 'use this Turnout contract and deploy none', parseAddress)
    .option('--start-block <n>', 'the block that an existing contract was deployed in', parseCount)
    .optionsGroup('Subgraph:')
    .option('--studio <slug>', 'deploy to this subgraph of Subgraph Studio')
    .option('--graph-node <url>', "deploy through a Graph Node's admin port", parseUrl)
    .option('--ipfs <url>', 'the IPFS API that the Graph Node reads from', parseUrl)
    .option('--name <name>', "the subgraph's name on that Graph Node", 'turnout')
    .option('--network <name>', "the indexer's name for the chain (default: the preset's)")
    .optionsGroup('Site:')
    .option('--query-url <url>', 'where visitors query; repeat for failover', repeated(parseUrl))
    .option('--site-rpc <url>', 'the node visitors use; repeat for failover', repeated(parseUrl))
    .option('--token <address>', 'an ERC-20 to offer; may be repeated', repeated(parseAddress))
    .option('--ens-rpc <url>', 'an Ethereum node, to show ENS names', parseUrl)
    .option('--chain-name <name>', "the chain's name, as visitors see it")
    .option('--currency <symbol>', "the native coin's symbol")
    .option('--explorer <url>', "the chain's block explorer", parseUrl)
    .optionsGroup('Guests without a wallet:')
    .option('--bundler <url>', 'an ERC-4337 bundler for EntryPoint 0.8', parseUrl)
    .option(
      '--paymaster <url>',
      "an ERC-7677 service that pays their fees (default: the bundler's)",
      parseUrl,
    )
    .option(
      '--paymaster-context <json>',
      'passed to it, such as the id of a policy',
      parseJsonObject,
    )
    .option('--on-ramp <url>', 'where they can buy money; {address} stands for theirs', parseUrl)
    .optionsGroup('Run:')
    .option('--out <dir>', 'where to write the site and the record', 'deployment')
    .option('--dry-run', 'show the plan and its cost, and change nothing')
    .option('-y, --yes', 'go ahead without asking')
    .addHelpText('after', ENVIRONMENT)
    .action(async (flags: DeployFlags) => (await import('../deploy/deploy.ts')).deploy(flags))
}
