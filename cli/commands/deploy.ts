import { type Command, InvalidArgumentError } from 'commander'
import type { Address } from 'viem'
import { type Hex, parseEventId, ZERO_ADDRESS } from '../../src/domain/hex.ts'
import type { GivenFlags } from '../deploy/flags.ts'
import { chainIdOf, DEFAULT_NAME, presets } from '../deploy/presets.ts'
import {
  parseAddress,
  parseCount,
  parseJsonObject,
  parseSiteUrl,
  parseText,
  parseUrl,
  repeated,
} from '../options.ts'

const PRESETS = Object.keys(presets).join(', ')

const ENVIRONMENT = `
Environment:
  TURNOUT_PRIVATE_KEY        the key that pays for the contract, unless --keystore is given
  TURNOUT_KEYSTORE_PASSWORD  the keystore's password; asked for if not set
  GRAPH_DEPLOY_KEY           the deploy key of Subgraph Studio, or of a Graph Node that wants one

Examples:
  turnout deploy --chain base-sepolia --browser-index --site-name "Chess Night"
  turnout deploy --chain base-sepolia --studio my-events
  turnout deploy --yes      repeats the deployment that --out records
  turnout deploy            asks a few questions, the first time`

function parseChain(text: string): number {
  const id = chainIdOf(text)
  if (id) return id
  throw new InvalidArgumentError(`It must be a chain id, or one of ${PRESETS}.`)
}

function parseColor(text: string): string {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1]?.toLowerCase()
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
  throw new InvalidArgumentError('It must be a colour in hex, such as "#0f6b5c".')
}

function parseEvent(text: string): Hex {
  const id = parseEventId(/\/(?:e|events)\/(0x\w+)/i.exec(text)?.[1] ?? text)
  if (id) return id
  throw new InvalidArgumentError("It must be an event's link, or its id: 0x and 64 hex digits.")
}

function parseCause(text: string): { name: string; address: Address } {
  const [, name, address] = /^(.*\S)\s*=([^=]*)$/s.exec(text) ?? []
  if (!name || !address) throw new InvalidArgumentError('It must be NAME=ADDRESS.')
  const cause = { name: parseText(name), address: parseAddress(address) }
  if (cause.address !== ZERO_ADDRESS) return cause
  throw new InvalidArgumentError('Nobody holds the zero address.')
}

async function deploy({ name, ...flags }: GivenFlags, command: Command): Promise<void> {
  // The default must not take the place of a name that is remembered.
  const given = command.getOptionValueSource('name') === 'default' ? flags : { ...flags, name }
  await (await import('../deploy/deploy.ts')).deploy(given)
}

export function register(program: Command): void {
  program
    .command('deploy')
    .description('deploy the contract and subgraph, and write a site folder to upload')
    .optionsGroup('Chain:')
    .option('--chain <name or id>', `any chain id, or ${PRESETS}`, parseChain)
    .option('--rpc <url>', "the node to deploy through (default: the preset's)", parseUrl)
    .option('--keystore <file>', 'an encrypted JSON key file')
    .option('--contract <address>', 'use this Turnout contract and deploy none', parseAddress)
    .option('--start-block <n>', 'the block that an existing contract was deployed in', parseCount)
    .optionsGroup('Subgraph:')
    .option('--browser-index', "run it in each visitor's browser; beside a service, as a fallback")
    .option('--no-browser-index', 'stop doing so')
    .option('--studio <slug>', 'deploy to this subgraph of Subgraph Studio')
    .option('--graph-node <url>', "deploy through a Graph Node's admin port", parseUrl)
    .option('--ipfs <url>', 'the IPFS API that the Graph Node reads from', parseUrl)
    .option('--name <name>', "the subgraph's name on that Graph Node", DEFAULT_NAME)
    .option('--network <name>', "the indexer's name for the chain (default: the preset's)")
    .optionsGroup('Your site:')
    .option('--site-name <text>', "the site's name", parseText)
    .option(
      '--site-url <url>',
      'where it will be served, for previews and the sitemap',
      parseSiteUrl,
    )
    .option('--headline <text>', "the front page's heading", parseText)
    .option('--logo <file>', 'a PNG, JPEG or SVG, for the header and the icons')
    .option('--accent <colour>', 'such as "#0f6b5c"', parseColor)
    .option(
      '--host <address>',
      "list only this host's events; may be repeated",
      repeated(parseAddress),
    )
    .option(
      '--hide <id>',
      'hide this event too, by id or link; may be repeated',
      repeated(parseEvent),
    )
    .option(
      '--cause <name=address>',
      "a cause for no-shows' deposits; may be repeated",
      repeated(parseCause),
    )
    .optionsGroup('Services:')
    .option('--query-url <url>', 'where visitors query; repeat for failover', repeated(parseUrl))
    .option('--site-rpc <url>', 'the node visitors use; repeat for failover', repeated(parseUrl))
    .option('--token <address>', 'an ERC-20 to offer; may be repeated', repeated(parseAddress))
    .option('--ens-rpc <url>', 'an Ethereum node, to show ENS names', parseUrl)
    .option('--notify <url>', 'the mail service, for updates by email', parseUrl)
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
    .action(deploy)
}
