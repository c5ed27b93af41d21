// Deploys every subject to a real Graph Node and to the embedded indexer, and prints what differs.

import { parseArgs } from 'node:util'
import { built } from '../../cli/built.ts'
import { postJson } from '../../cli/rpc.ts'
import { exampleNames, seedExample } from '../../examples/index.ts'
import { queryBody, readLines } from './cases.ts'
import { type Ask, deploy, type EngineUrls, until } from './engine.ts'
import { interview } from './interview.ts'
import { knownCause } from './known.ts'
import { deployedVerdict, embeddedVerdict } from './manifests.ts'
import {
  API_QUERY,
  askAll,
  describeDifference,
  differences,
  type Exchange,
  saveRecording,
} from './recording.ts'
import { deployedApi, embeddedApi } from './schemas.ts'
import { type Stage, startStage } from './stage.ts'
import { NETWORK, SUBJECT_NAMES, schemaText } from './subjects.ts'

const USAGE = `Usage: npm run differential -- <Graph Node's query URL> [options]

  --admin URL      its admin port (default: port 8020 of the same host)
  --status URL     its status endpoint (default: port 8030 of the same host)
  --chain-port N   where to serve the chain, its network "${NETWORK}" (default: 8545)
  --ipfs-port N    where to serve IPFS for it (default: 5001)
  --ipfs URL       the IPFS API that it uses, if it has its own
  --only NAME      compare only this subject, with the schemas if its API is among them; repeatable
  --record         keep its answers for npm test`

const OPTIONS = {
  admin: { type: 'string' },
  status: { type: 'string' },
  only: { type: 'string', multiple: true },
  ipfs: { type: 'string' },
  'chain-port': { type: 'string', default: '8545' },
  'ipfs-port': { type: 'string', default: '5001' },
  record: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false },
} as const

const NAMES = [...SUBJECT_NAMES, 'schemas', 'directives', 'manifests']

type Keep = (name: string, exchanges: readonly Exchange[]) => void

export async function compare(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const [address = ''] = positionals
  if (!/^https?:/.test(address)) throw new Error(`Give the address of a Graph Node.\n\n${USAGE}`)
  const unknown = values.only?.find((name) => !NAMES.includes(name))
  if (unknown !== undefined) {
    throw new Error(`There is no subject "${unknown}". Try: ${NAMES.join(', ')}.`)
  }
  const { origin, protocol, hostname } = new URL(address)
  const stage = await startStage({
    chain: Number(values['chain-port']),
    ipfs: values.ipfs ? 0 : Number(values['ipfs-port']),
  })
  try {
    const urls: EngineUrls = {
      query: origin,
      admin: values.admin ?? `${protocol}//${hostname}:8020`,
      status: values.status ?? `${protocol}//${hostname}:8030/graphql`,
      ipfs: values.ipfs ?? stage.ipfsUrl,
    }
    // Seeding again sends no transaction. It adds the examples' files to Graph Node's IPFS.
    const places = { rpcUrl: stage.rpcUrl, ipfsUrl: urls.ipfs, builtDir: built('examples') }
    for (const name of exampleNames) await seedExample(name, places)
    console.log(`Waiting for Graph Node. Start it on an empty database, with
  GRAPH_DISABLE_FAIL_FAST=true GRAPH_ALLOW_NON_DETERMINISTIC_IPFS=true
  GRAPH_ALLOW_NON_DETERMINISTIC_FULLTEXT_SEARCH=true
  --ethereum-rpc ${NETWORK}:${stage.rpcUrl} --ipfs ${urls.ipfs}`)
    const version = await waitForVersion(urls.status)
    const count = await compareAll(stage, urls, values.only, (name, exchanges) => {
      if (values.record) saveRecording(name, version, exchanges)
    })
    if (count > 0) throw new Error(`${count} answers differ from those of Graph Node ${version}.`)
    console.log(`No difference from Graph Node ${version} but the known ones.`)
  } finally {
    await stage.close()
  }
}

async function waitForVersion(statusUrl: string): Promise<string> {
  const ask = (): Promise<{ data: { version: { version: string } } }> =>
    postJson(statusUrl, { query: '{ version { version } }' })
  await until(() => ask().then(Boolean, () => false))
  return (await ask()).data.version.version
}

/** Prints each difference, and gives the number of those that are new. */
async function compareAll(
  stage: Stage,
  urls: EngineUrls,
  only: string[] | undefined,
  keep: Keep,
): Promise<number> {
  let count = 0
  async function check(name: string, exchanges: Exchange[], ask: Ask): Promise<void> {
    keep(name, exchanges)
    const found = await differences(exchanges, ask)
    for (const difference of found) {
      const cause = knownCause(difference)
      console.log(cause ? `Known: ${cause}.` : describeDifference(difference))
      if (!cause) count++
    }
    console.log(`${name}: ${exchanges.length} answers, ${found.length} different`)
  }

  const isWanted = (name: string): boolean => !only || only.includes(name)
  const wantsSchemas =
    isWanted('schemas') || stage.subjects.some(({ name, blocks }) => blocks && isWanted(name))
  const apis = new Map<string, string>()
  for (const subject of stage.subjects) {
    if (!isWanted(subject.name) && !(wantsSchemas && subject.blocks)) continue
    const [theirs, ours] = await Promise.all([
      deploy(urls, subject, stage.hashes),
      deploy(stage.embedded, subject, stage.hashes),
    ])
    if (isWanted(subject.name)) await check(subject.name, await interview(subject, theirs), ours)
    if (subject.blocks) apis.set(schemaText(subject), await theirs(queryBody(API_QUERY)))
  }
  const apisOf = (name: string): Promise<Exchange[]> =>
    askAll(readLines(name), (sdl) => deployedApi(urls, stage, sdl))
  const ourApi: Ask = async (sdl) => embeddedApi(stage, sdl)
  if (wantsSchemas) await check('schemas', [...apis, ...(await apisOf('schemas'))], ourApi)
  if (isWanted('directives')) await check('directives', await apisOf('directives'), ourApi)
  if (isWanted('manifests')) {
    const verdicts = await askAll(readLines('manifests'), (line) =>
      deployedVerdict(urls, stage, line),
    )
    await check('manifests', verdicts, (line) => embeddedVerdict(stage, line))
  }
  return count
}
