// Deploys every subject to a real Graph Node and to the embedded indexer, and prints what differs.
import { parseArgs } from 'node:util'
import { postJson } from '../../cli/rpc.ts'
import { startChain } from './chain/node.ts'
import { deploy, type EngineUrls, until } from './engine.ts'
import { interview } from './interview.ts'
import { API_QUERY, describeDifference, differences, saveRecording } from './recording.ts'
import { type Stage, startStage } from './stage.ts'
import { NETWORK, type Subject, seedExamples } from './subjects.ts'

const USAGE = `Usage: npm run differential -- <Graph Node's query URL> [options]

  --admin URL      its admin port (default: port 8020 of the same host)
  --status URL     its status endpoint (default: port 8030 of the same host)
  --chain-port N   where to serve the chain, its network "${NETWORK}" (default: 8545)
  --ipfs-port N    where to serve IPFS for it (default: 5001)
  --ipfs URL       the IPFS API that it uses, if it has its own
  --record         keep its answers for npm test`

const OPTIONS = {
  admin: { type: 'string' },
  status: { type: 'string' },
  ipfs: { type: 'string' },
  'chain-port': { type: 'string', default: '8545' },
  'ipfs-port': { type: 'string', default: '5001' },
  record: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false },
} as const

export async function compare(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const [address = ''] = positionals
  if (!/^https?:/.test(address)) throw new Error(`Give the address of a Graph Node.\n\n${USAGE}`)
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
    if (values.ipfs) await addExampleFiles(stage, values.ipfs)
    console.log(`Waiting for Graph Node. Start it on an empty database, with
  --ethereum-rpc ${NETWORK}:${stage.rpcUrl} --ipfs ${urls.ipfs}`)
    const version = await waitForVersion(urls.status)
    let count = 0
    for (const subject of stage.subjects) {
      count += await compareSubject(stage, subject, urls, values.record ? version : undefined)
    }
    if (count > 0) throw new Error(`${count} answers differ from those of Graph Node ${version}.`)
    console.log(`No difference from Graph Node ${version}.`)
  } finally {
    await stage.close()
  }
}

/** The examples add their IPFS files as they seed, so they seed a second, throwaway chain. */
async function addExampleFiles({ folder }: Stage, ipfsUrl: string): Promise<void> {
  const chain = await startChain()
  await seedExamples({ rpcUrl: chain.url, ipfsUrl, folder }).finally(chain.close)
}

async function waitForVersion(statusUrl: string): Promise<string> {
  const ask = (): Promise<{ data: { version: { version: string } } }> =>
    postJson(statusUrl, { query: '{ version { version } }' })
  await until(() => ask().then(Boolean, () => false))
  return (await ask()).data.version.version
}

async function compareSubject(
  { embedded, hashes }: Stage,
  subject: Subject,
  urls: EngineUrls,
  recordAs: string | undefined,
): Promise<number> {
  const [theirs, ours] = await Promise.all([
    deploy(urls, subject, hashes),
    deploy(embedded, subject, hashes),
  ])
  const said = await interview(subject, theirs.ask)
  if (recordAs) saveRecording(subject.name, { graphNode: recordAs, ...said })
  const api = [JSON.stringify({ query: API_QUERY }), said.api] as const
  const found = await differences([api, ...said.exchanges], ours.ask)
  for (const difference of found) console.log(describeDifference(difference))
  console.log(`${subject.name}: ${said.exchanges.length} queries, ${found.length} differences`)
  return found.length
}
