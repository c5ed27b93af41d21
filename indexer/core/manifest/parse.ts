import type { Document } from 'yaml'
import * as z from 'zod/mini'
import { reasonOf } from '../errors.ts'
import { readYaml } from '../yaml.ts'
import * as field from './fields.ts'
import { list, mapped, optional, text } from './fields.ts'
import { type DataSource, type EventHandler, type Manifest, ManifestError } from './types.ts'

const MAX_LENGTH = 4 * 2 ** 20
const MAX_PROBLEMS = 10

const topicFilter = optional(z.array(field.topic))

const eventHandler = mapped(
  z.object({
    event: text,
    handler: text,
    receipt: optional(z.boolean()),
    topic0: optional(field.topic),
    topic1: topicFilter,
    topic2: topicFilter,
    topic3: topicFilter,
    calls: optional(z.record(z.string(), text)),
  }),
  ({ topic1, topic2, topic3, receipt = false, calls = {}, ...rest }): EventHandler => ({
    ...rest,
    receipt,
    calls,
    topics: [topic1, topic2, topic3].map((values) => (values?.length ? values : null)),
  }),
)

const blockFilter = z.discriminatedUnion(
  'kind',
  [
    z.object({ kind: z.enum(['call', 'once']) }),
    z.object({
      kind: z.literal('polling'),
      every: field.count.check(z.refine((every) => every > 0, 'must be at least 1')),
    }),
  ],
  'must be call, once or polling',
)

const mapping = z.object({
  apiVersion: field.version,
  file: field.link,
  entities: list(text),
  abis: list(z.object({ name: text, file: field.link })),
  eventHandlers: list(eventHandler),
  callHandlers: list(z.object({ function: text, handler: text })),
  blockHandlers: list(z.object({ handler: text, filter: optional(blockFilter) })),
  handler: optional(text),
})

const source = z.object({
  address: optional(field.address),
  abi: optional(text),
  startBlock: optional(field.count),
  endBlock: optional(field.count),
})

const named = { kind: text, name: text, network: optional(text), mapping }

const dataSource = mapped(
  z.object({ ...named, source: optional(source), context: optional(field.context) }),
  ({ source, ...rest }): DataSource => ({
    ...rest,
    ...source,
    startBlock: source?.startBlock ?? 0,
  }),
)

/** The mapping that makes a source from it gives the address, start block and context. */
const template = mapped(
  z.object({ ...named, source: optional(z.object({ abi: optional(text) })) }),
  ({ source, ...rest }): DataSource => ({ ...rest, ...source, startBlock: 0 }),
)

const prune = z.union([z.enum(['auto', 'never']), field.count], 'must be auto, never or a number')

const manifest = mapped(
  z.object({
    specVersion: field.version,
    description: optional(z.string()),
    repository: optional(z.string()),
    features: list(text),
    schema: mapped(z.object({ file: field.link }), ({ file }) => file),
    indexerHints: optional(z.object({ prune: optional(prune) })),
    graft: optional(z.object({ base: text, block: field.count })),
    dataSources: z.array(dataSource).check(z.minLength(1, 'must have at least one data source')),
    templates: list(template),
  }),
  ({ indexerHints, ...rest }): Manifest => ({ ...rest, prune: indexerHints?.prune ?? 'never' }),
)

const EXPECTED: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
}

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing'
  if (issue.code !== 'invalid_type') return 'is not valid'
  return `must be ${EXPECTED[issue.expected] ?? 'a map of fields'}`
}

/** The manifest as a YAML document in which every scalar but null, true and false is text. */
export function parseYaml(yaml: string): Document {
  if (yaml.length > MAX_LENGTH) throw new ManifestError('The manifest is larger than 4 MB')
  if (yaml.includes('\0')) throw new ManifestError('The manifest is not UTF-8 text')
  const text = yaml.replace(/\r\n?/g, '\n')
  return readingYaml(() =>
    readYaml(text, { schema: 'failsafe', customTags: ['null', 'bool'], merge: true }),
  )
}

function readingYaml<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    const [reason = ''] = reasonOf(error).split(/:?\n/)
    throw new ManifestError(`The manifest is not valid YAML: ${reason}`, { cause: error })
  }
}

/** Other kinds of data source have other fields, and would be refused for the wrong reason. */
function refuseOtherKinds(data: unknown): void {
  for (const name of ['dataSources', 'templates']) {
    const sources = (data as Record<string, unknown> | null)?.[name]
    for (const [at, source] of Array.isArray(sources) ? sources.entries() : []) {
      const kind: unknown = source?.kind
      if (typeof kind !== 'string' || /^(ethereum(\/contract)?|file\/ipfs|)$/.test(kind)) continue
      const what = kind === 'subgraph' ? 'subgraph composition' : `the kind \`${kind}\``
      throw new ManifestError(
        `${name}[${at}].kind: ${what} is not supported. Only EVM chains (ethereum) and IPFS files (file/ipfs) are`,
      )
    }
  }
}

/** Reads a source, built or published manifest. A `ManifestError` names each field at fault. */
export function parseManifest(yaml: string): Manifest {
  const document = parseYaml(yaml)
  const data: unknown = readingYaml(() => document.toJS({ maxAliasCount: 10_000 }))
  refuseOtherKinds(data)
  // An alias inside its own anchor makes a value without end.
  const result = readingYaml(() => manifest.safeParse(data, { error: describe }))
  if (result.success) return result.data
  const problems = result.error.issues.slice(0, MAX_PROBLEMS).map(({ path, message }) => {
    return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : `The manifest ${message}`
  })
  throw new ManifestError(problems.join('\n'))
}
