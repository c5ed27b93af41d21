// The subgraphs that are compared, and the one chain that they all index.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import { type Address, pad, toHex } from 'viem'
import { parseDocument } from 'yaml'
import { built } from '../../cli/built.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { exampleNames, seedExample } from '../../examples/index.ts'
import { readCases } from './cases.ts'
import { emitSteps } from './chain/emitter.ts'
import { headNumber, mineUpTo } from './chain/node.ts'
import { FAULTY_BLOCKS, SAMPLER_BLOCKS, SOUND_BLOCK } from './chain/sampler.ts'
import { seedTurnout } from './chain/turnout.ts'

export const NETWORK = 'localhost'
export const HEAD = 210
export const SUBJECT_NAMES = ['sampler', ...exampleNames, 'turnout', 'tolerant', 'failed']

// Each starts at a fixed block, so that a change to one leaves the others' answers as they were.
const EXAMPLES_START = 20
const BLOCKS_PER_EXAMPLE = 45
const TURNOUT_START = 160
const FAULTS_START = 201

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export interface Subject {
  readonly name: string
  /** The path of its built manifest. */
  readonly manifest: string
  /** Request bodies that were written for it. */
  readonly cases: readonly string[]
  /** The blocks in which its data changes. Queries are generated only where these are given. */
  readonly blocks?: readonly [first: number, last: number]
}

export interface Places {
  readonly rpcUrl: string
  readonly ipfsUrl: string
  /** A scratch folder for manifests. */
  readonly folder: string
}

/** Fills a new chain up to `HEAD`. */
export async function seedSubjects(places: Places): Promise<Subject[]> {
  const { rpcUrl, folder } = places
  const [sound, faulty] = [1, 2].map((n) => pad(toHex(0x5a00 + n), { size: 20 })) as [
    Address,
    Address,
  ]
  await mineUpTo(rpcUrl, 1)
  await emitSteps(rpcUrl, sound, SAMPLER_BLOCKS)
  const examples = await seedExamples(places)
  await mineUpTo(rpcUrl, TURNOUT_START - 1)
  const source = {
    network: NETWORK,
    contract: await seedTurnout(rpcUrl),
    startBlock: TURNOUT_START,
  }
  const turnout: Subject = {
    name: 'turnout',
    manifest: writeSubgraphFolder(join(folder, 'turnout'), source),
    cases: readCases('turnout'),
    blocks: [TURNOUT_START, await headNumber(rpcUrl)],
  }
  await mineUpTo(rpcUrl, FAULTS_START - 1)
  await emitSteps(rpcUrl, faulty, [SOUND_BLOCK, ...FAULTY_BLOCKS])
  await mineUpTo(rpcUrl, HEAD)
  return [
    { ...withCases(sampler(folder, 'sampler', sound, 2)), blocks: [2, 1 + SAMPLER_BLOCKS.length] },
    ...examples,
    turnout,
    withCases(sampler(folder, 'tolerant', faulty, FAULTS_START, ['nonFatalErrors'])),
    withCases(sampler(folder, 'failed', faulty, FAULTS_START)),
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

export function sampler(
  folder: string,
  name: string,
  address: Address,
  startBlock: number,
  features: string[] = [],
): Omit<Subject, 'cases'> {
  const manifest = join(folder, name, 'subgraph.yaml')
  cpSync(fromRoot('.cache/sampler'), dirname(manifest), { recursive: true })
  const document = parseDocument(readFileSync(manifest, 'utf8'))
  document.set('features', features)
  document.setIn(['dataSources', 0, 'source', 'address'], address)
  document.setIn(['dataSources', 0, 'source', 'startBlock'], startBlock)
  writeFileSync(manifest, document.toString())
  return { name, manifest }
}

function withCases(subject: Omit<Subject, 'cases'>): Subject {
  return { ...subject, cases: readCases(subject.name) }
}

export function schemaText({ manifest }: Subject): string {
  const file = parseDocument(readFileSync(manifest, 'utf8')).getIn(['schema', 'file'])
  return readFileSync(join(dirname(manifest), String(file)), 'utf8')
}
