import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { postJson } from '../../cli/rpc.ts'
import { runTurnout, spawnTurnout } from '../../cli/test/turnout.ts'
import { describeManifest } from '../../indexer/node/describe-manifest.ts'
import { indexerOn, runCall, startProbe } from './probe.ts'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

let probe
let indexer

beforeAll(async () => {
  probe = await startProbe()
  indexer = await indexerOn(probe)
})
afterAll(async () => {
  await indexer?.close()
  await probe?.close()
})

const status = async (query) => (await postJson(indexer.urls.status, { query })).data

test('the stock graph create and deploy work, and the CID serves other commands', async () => {
  // Inside the checkout, where the compiler finds graph-ts.
  const project = mkdtempSync(fromRoot('.cache/stock-'))
  onTestFinished(() => rmSync(project, { recursive: true }))
  cpSync(fromRoot('test/indexer/probe'), project, { recursive: true })
  const path = join(project, 'subgraph.yaml')
  const [sources] = readFileSync(path, 'utf8').split('templates:')
  writeFileSync(path, sources.replace(/0x0{40}/, probe.address))
  const graph = (...args) =>
    promisify(execFile)(
      process.execPath,
      [
        fromRoot('node_modules/@graphprotocol/graph-cli/bin/run.js'),
        ...args,
        '--node',
        indexer.urls.admin,
      ],
      { cwd: project, env: { ...process.env, GRAPH_SKIP_NEW_VERSION_CHECK: 'true' } },
    )
  await probe.mine(runCall(['remember']))
  await graph('create', 'me/probe')
  const { stdout } = await graph(
    'deploy',
    'me/probe',
    '--ipfs',
    indexer.urls.ipfs,
    '-l',
    'v1',
    '--skip-migrations',
  )
  expect(stdout).toContain(`${indexer.urls.query}/subgraphs/name/me/probe`)
  expect(await indexer.lines('me/probe')).toEqual(['1 1'])

  const { deployment } = indexer.status('me/probe')
  const block = { number: `${await probe.head()}` }
  expect(
    await status(`{
      indexingStatuses {
        subgraph synced health entityCount paused
        chains { network latestBlock { number } ... on EthereumIndexingStatus { chainHeadBlock { number } } }
      }
      indexingStatusForPendingVersion(subgraphName: "me/probe") { synced }
      indexingStatusesForSubgraphName(subgraphName: "nobody") { synced }
      subgraphFeatures(subgraphId: "${deployment}") { apiVersion features handlers }
    }`),
  ).toEqual({
    indexingStatuses: [
      {
        subgraph: deployment,
        synced: true,
        health: 'healthy',
        entityCount: '2',
        paused: false,
        chains: [{ network: 'localhost', latestBlock: block, chainHeadBlock: block }],
      },
    ],
    indexingStatusForPendingVersion: null,
    indexingStatusesForSubgraphName: [],
    subgraphFeatures: {
      apiVersion: '0.0.9',
      features: ['ipfsOnEthereumContracts'],
      handlers: ['event'],
    },
  })

  const inspected = await runTurnout(['inspect', deployment, '--json', '--ipfs', indexer.urls.ipfs])
  expect(JSON.parse(inspected.output)).toMatchObject({
    schema: expect.stringMatching(/^\/ipfs\/Qm/),
    dataSources: [{ name: 'Probe', address: probe.address }],
    problem: null,
  })
  const places = [
    '--ipfs',
    indexer.urls.ipfs,
    '--rpc',
    probe.url,
    '--data-dir',
    join(probe.folder, 'cli'),
  ]
  const running = spawnTurnout(['index', deployment, ...places, '--port', '0'])
  onTestFinished(() => void running.child.kill())
  await expect
    .poll(running.output, { timeout: 120_000 })
    .toMatch(/(?=.*Synced at block)(?=.*IPFS +http)/s)
  const url = /Subgraph +(http\S+)/.exec(running.output())[1]
  expect((await postJson(url, { query: '{ lines { text } }' })).data.lines).toEqual([
    { text: '1 1' },
  ])

  await indexer.admin('subgraph_pause', { deployment })
  await probe.mine(runCall(['remember']))
  expect(indexer.status('me/probe').paused).toBe(true)
  expect((await indexer.query('me/probe', '{ lines { text } }')).data.lines).toHaveLength(1)
  await indexer.admin('subgraph_resume', { deployment })
  expect(await indexer.lines('me/probe')).toHaveLength(2)

  await indexer.admin('subgraph_remove', { name: 'me/probe' })
  expect(await status('{ indexingStatuses { subgraph } }')).toEqual({ indexingStatuses: [] })
  await expect(
    indexer.admin('subgraph_deploy', { name: 'me/probe', ipfs_hash: deployment }),
  ).rejects.toThrow('subgraph name not found: me/probe')
})

const withSchema = (sdl) => (manifest) => {
  writeFileSync(join(probe.folder, 'other.graphql'), sdl)
  manifest.schema.file = 'other.graphql'
}

test.each([
  [(_, source) => Object.assign(source, { network: 'mainnet' }), 'no network mainnet found'],
  [
    (manifest) => Object.assign(manifest, { features: [] }),
    'features: must have ipfsOnEthereumContracts',
  ],
  [
    (_, { mapping }) => Object.assign(mapping, { file: 'gone.wasm' }),
    /mapping.file: .*gone.wasm does not exist/,
  ],
  [(_, { mapping }) => Object.assign(mapping, { file: 'schema.graphql' }), 'Run `graph build`'],
  [
    (_, { mapping }) => Object.assign(mapping.abis[0], { file: 'schema.graphql' }),
    'mapping.abis[0].file: ',
  ],
  [
    withSchema('type A @entity(timeseries: true) { id: Int8!, timestamp: Timestamp! }'),
    /schema.file: .*(timeseries|aggregation)/i,
  ],
])('a subgraph that cannot run is refused at deploy (%#)', async (edit, message) => {
  const path = await probe.manifestOf(edit)
  const refusal = await indexer.deploy('refused', path).catch((error) => error.message)
  expect(refusal).toMatch(message)
  // Only an indexer knows which networks it has.
  const { problem } = JSON.parse(await describeManifest(path, indexer.urls.ipfs, 'json'))
  expect(problem).toBe(refusal.includes('no network') ? null : refusal)
  expect(indexer.status('refused')).toBeUndefined()
})

test.each([
  [
    ({ mapping }) => Object.assign(mapping.eventHandlers[0], { handler: 'nope' }),
    'eventHandlers[0].handler: the mapping does not export `nope`',
    'function nope not found',
  ],
  [
    (source) => Object.assign(source.source, { abi: 'Child' }),
    'eventHandlers[0].event: ABI Child has no event Run(',
    'ABI Child has no event Run(',
  ],
  [
    ({ mapping }) => {
      const wasm = readFileSync(join(probe.folder, mapping.file), 'latin1')
      mapping.file = 'other.wasm'
      writeFileSync(join(probe.folder, mapping.file), wasm.replace('log.log', 'log.new'), 'latin1')
    },
    'mapping.file: the host function `log.new` is not supported',
    '`log.new` is not supported',
  ],
])(
  'a fault in an unused handler is a warning, until it is used (%#)',
  async (edit, warning, failure) => {
    const path = await probe.manifestOf((manifest, source) => {
      manifest.features.push('nonFatalErrors')
      source.mapping.abis.push(...manifest.templates[0].mapping.abis)
      edit(source)
    })
    expect(await describeManifest(path, indexer.urls.ipfs, 'text')).toContain(warning)
    await indexer.deploy('warned', path)
    expect(indexer.messages.join()).toContain(warning)
    await probe.mine()
    expect(await indexer.lines('warned')).toEqual([])
    await probe.mine(runCall(['remember']))
    await expect(indexer.lines('warned')).rejects.toThrow(failure)
    expect(indexer.status('warned').fatalError.deterministic).toBe(false)
  },
)

test('inspect summarises a source manifest, and both commands fail on bad input', async () => {
  const { output } = await runTurnout(['inspect', fromRoot('test/indexer/probe/subgraph.yaml')])
  expect(output).toMatch(/Data source Probe \(ethereum\)\n +Network +localhost/)
  expect(output).toContain('Spawned(address) -> handleSpawned')
  expect(output).not.toMatch(/refuse|stops/)
  const broken = await probe.manifestOf((_, { source }) => Object.assign(source, { address: 'x' }))
  const flags = ['--rpc', probe.url, '--port', '0', '--data-dir', join(probe.folder, 'unused')]
  for (const args of [
    ['inspect', broken],
    ['index', broken, ...flags],
  ]) {
    expect(await runTurnout(args)).toEqual({
      code: 1,
      output: 'Error: dataSources[0].source.address: must be an address: 0x and 40 hex digits\n',
    })
  }
})

test('IPFS gives Kubo’s CIDs, and serves files, folders and blocks by API and gateway', async () => {
  const ipfs = (path, init = { method: 'POST' }) => fetch(indexer.urls.ipfs + path, init)
  const cid = await indexer.addFile('hello world\n')
  expect(cid).toBe('QmT78zSuBmuS4z925WZfrqQ1qHaJ56DQaTfyMUF7F8ff5o')
  expect(await (await ipfs(`/api/v0/cat?arg=/ipfs/${cid}`)).text()).toBe('hello world\n')
  const block = Buffer.from(await (await ipfs(`/api/v0/block/get?arg=${cid}`)).arrayBuffer())
  expect(createHash('sha256').update(block).digest('hex')).toBe(
    '46d44814b9c5af141c3aaab7c05dc5e844ead5f91f12858b021eba45768b4c0e',
  )
  const large = 'abcdefg'.repeat(100_000)
  const body = new FormData()
  body.append('file', new Blob([large]), 'a%2Fb c.txt')
  body.append('file', new Blob(['1']), '1.json')
  const added = await ipfs('/api/v0/add?wrap-with-directory=true&cid-version=1', {
    method: 'POST',
    body,
  })
  expect(added.headers.get('x-chunked-output')).toBe('1')
  const folder = JSON.parse((await added.text()).trim().split('\n').at(-1)).Hash
  expect(await (await ipfs(`/ipfs/${folder}/a/b%20c.txt`, {})).text()).toBe(large)
  expect((await ipfs(`/ipfs/${folder}/2.json`, {})).status).toBe(404)
  expect(await (await ipfs('/api/v0/cat?arg=junk')).json()).toMatchObject({ Type: 'error' })
  expect((await ipfs('/api/v0/add')).status).toBe(500)

  // The two ways in which Graph Node finds out what kind of server this is.
  const asGateway = { method: 'HEAD', headers: { 'cache-control': 'only-if-cached' } }
  expect(
    (await ipfs('/ipfs/QmUNLLsPACCz1vLxQVkXqqLX5R1X345qqfHbsf67hvA3Nn', asGateway)).status,
  ).toBe(412)
  expect((await ipfs('/api/v0/version')).status).toBe(200)
})

test('web pages may read but not write', async () => {
  const cid = await indexer.addFile('open')
  const fromPage = (url, body) =>
    fetch(url, { method: 'POST', body, headers: { origin: 'http://localhost:1' } })
  const upload = new FormData()
  upload.append('file', new Blob(['x']))
  const create = JSON.stringify({ id: 1, method: 'subgraph_create', params: { name: 'page' } })
  expect((await fromPage(indexer.urls.admin, create)).status).toBe(403)
  await expect(indexer.admin('subgraph_remove', { name: 'page' })).rejects.toThrow('name not found')
  expect((await fromPage(`${indexer.urls.ipfs}/api/v0/add`, upload)).status).toBe(403)
  expect((await fromPage(`${indexer.urls.ipfs}/api/v0/pin/add?arg=${cid}`)).status).toBe(403)
  const read = await fromPage(`${indexer.urls.ipfs}/api/v0/cat?arg=${cid}`)
  expect([read.headers.get('access-control-allow-origin'), await read.text()]).toEqual([
    '*',
    'open',
  ])
})
