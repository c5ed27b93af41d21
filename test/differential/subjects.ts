// The subgraphs that are compared, and the one chain that they all index.

import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import { parse, stringify } from 'yaml'
import { built } from '../../cli/built.ts'
import { rpc } from '../../cli/rpc.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { exampleNames, seedExample } from '../../examples/index.ts'
import { queryBody, readCases } from './cases.ts'
import { emitSteps } from './chain/emitter.ts'
import { headNumber, mineUpTo } from './chain/node.ts'
import { PROBE_HANDLERS, PROBE_QUERIES, seedProbe } from './chain/probe.ts'
import { FAULTY_BLOCKS, INVALID_BLOCK, SAMPLER_BLOCKS, SOUND_BLOCK } from './chain/sampler.ts'
import { SEARCH_BLOCKS } from './chain/search.ts'
import { seedTurnout } from './chain/turnout.ts'
import { seedTurnoutV2 } from './chain/turnout-v2.ts'

export const NETWORK = 'localhost'
export const HEAD = 210
export const SUBJECT_NAMES = [
  'sampler',
  ...exampleNames,
  'turnout',
  'probe',
  'tolerant',
  'failed',
  'invalid',
  'unexported',
  'search',
]

// Each starts at a fixed block, so that a change to one leaves the others' answers as they were.
const EXAMPLES_START = 20
const BLOCKS_PER_EXAMPLE = 30
const PROBE_START = 110
const TURNOUT_START = 160
const FAULTS_START = 201
const INVALID_START = 205
const SEARCH_START = 207
/** Turnout's story skips time, so the blocks after it start from a fixed time too. */
const FAULTS_TIME = 1_801_468_908

const SOUND = '0x0000000000000000000000000000000000005a01'
const FAULTY = '0x0000000000000000000000000000000000005a02'
const INVALID = '0x0000000000000000000000000000000000005a03'
const SEARCHED = '0x0000000000000000000000000000000000005a04'

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export interface Subject {
  readonly name: string
  /** The path of its built manifest. */
  readonly manifest: string
  /** Request bodies that were written for it. */
  readonly cases: readonly string[]
  /** The blocks in which its data changes. Queries are generated only where these are given. */
  readonly blocks?: readonly [first: number, last: number]
  /** The block to wait for, if not `HEAD`. */
  readonly endBlock?: number
}

export interface Places {
  readonly rpcUrl: string
  readonly ipfsUrl: string
  /** A scratch folder for manifests. */
  readonly folder: string
}

interface Changes {
  readonly source: object
  readonly mapping?: object
  readonly features?: readonly string[]
  /** The path of another schema. */
  readonly schema?: string
}

/** Fills a new chain up to `HEAD`. */
export async function seedSubjects(places: Places): Promise<Subject[]> {
  const { rpcUrl, folder } = places
  await mineUpTo(rpcUrl, 1)
  await emitSteps(rpcUrl, SOUND, SAMPLER_BLOCKS)
  const examples = await seedExamples(places)
  const probe = await probeSubject(places)
  await mineUpTo(rpcUrl, TURNOUT_START - 1)
  const { contract, unsettled } = await seedTurnout(rpcUrl)
  await seedTurnoutV2(rpcUrl, contract, unsettled)
  const source = { network: NETWORK, contract, startBlock: TURNOUT_START }
  const turnout: Subject = {
    name: 'turnout',
    manifest: writeSubgraphFolder(join(folder, 'turnout'), source),
    cases: readCases('turnout'),
    blocks: [TURNOUT_START, await headNumber(rpcUrl)],
  }
  await mineUpTo(rpcUrl, FAULTS_START - 1)
  await rpc(rpcUrl, 'evm_setNextBlockTimestamp', [FAULTS_TIME])
  await emitSteps(rpcUrl, FAULTY, [SOUND_BLOCK, ...FAULTY_BLOCKS])
  await mineUpTo(rpcUrl, INVALID_START - 1)
  await emitSteps(rpcUrl, INVALID, [SOUND_BLOCK, INVALID_BLOCK])
  await emitSteps(rpcUrl, SEARCHED, SEARCH_BLOCKS)
  await mineUpTo(rpcUrl, HEAD)
  const sampler = (name: string, changes: Changes): Subject => ({
    name,
    manifest: variant('sampler', join(folder, name), changes),
    cases: readCases(name),
  })
  const faults = { address: FAULTY, startBlock: FAULTS_START }
  return [
    {
      ...sampler('sampler', { source: { address: SOUND, startBlock: 2 } }),
      blocks: [2, 1 + SAMPLER_BLOCKS.length],
    },
    ...examples,
    turnout,
    probe,
    sampler('tolerant', { source: faults, features: ['nonFatalErrors'] }),
    sampler('failed', { source: faults }),
    sampler('invalid', {
      source: { address: INVALID, startBlock: INVALID_START },
      features: ['nonFatalErrors'],
    }),
    sampler('unexported', {
      source: { address: INVALID, startBlock: INVALID_START },
      mapping: { eventHandlers: [{ event: 'Steps(string)', handler: 'nope' }] },
      features: ['nonFatalErrors'],
    }),
    sampler('search', {
      source: { address: SEARCHED, startBlock: SEARCH_START },
      schema: fromRoot('test/differential/search.graphql'),
      features: ['fullTextSearch'],
    }),
  ]
}

async function seedExamples({ rpcUrl, ipfsUrl }: Places): Promise<Subject[]> {
  const subjects: Subject[] = []
  for (const [at, name] of exampleNames.entries()) {
    const first = EXAMPLES_START + at * BLOCKS_PER_EXAMPLE
    await mineUpTo(rpcUrl, first - 1)
    const seeded = await seedExample(name, { rpcUrl, ipfsUrl, builtDir: built('examples') })
    const variables = { block: seeded.block - 1 }
    const cases = globSync('*.graphql', {
      cwd: fromRoot(`examples/${name}/queries`),
      absolute: true,
    })
      .sort()
      .map((path) => JSON.stringify({ query: readFileSync(path, 'utf8'), variables }))
    subjects.push({ name, manifest: seeded.manifest, cases, blocks: [first, seeded.block] })
  }
  return subjects
}

/** Copies a built test subgraph, with these fields of its manifest and of its source changed. */
export function variant(
  base: 'sampler' | 'probe',
  folder: string,
  { source, mapping, features, schema }: Changes,
): string {
  const path = join(folder, 'subgraph.yaml')
  cpSync(fromRoot(`.cache/${base}`), folder, { recursive: true })
  const manifest = parse(readFileSync(path, 'utf8'))
  Object.assign(manifest.dataSources[0].source, source)
  Object.assign(manifest.dataSources[0].mapping, mapping)
  manifest.features = [...(manifest.features ?? []), ...(features ?? [])]
  if (schema) cpSync(schema, join(folder, manifest.schema.file))
  writeFileSync(path, stringify(manifest))
  return path
}

async function probeSubject({ rpcUrl, folder }: Places): Promise<Subject> {
  await mineUpTo(rpcUrl, PROBE_START - 1)
  const address = await seedProbe(rpcUrl, fromRoot('.cache/probe/artifact.json'))
  const endBlock = await headNumber(rpcUrl)
  const manifest = variant('probe', join(folder, 'probe'), {
    source: { address, startBlock: PROBE_START, endBlock },
    mapping: PROBE_HANDLERS,
    features: ['nonFatalErrors'],
  })
  return { name: 'probe', manifest, endBlock, cases: PROBE_QUERIES.map(queryBody) }
}

export function schemaText({ manifest }: Subject): string {
  const file = parse(readFileSync(manifest, 'utf8')).schema.file
  return readFileSync(join(dirname(manifest), file), 'utf8')
}
