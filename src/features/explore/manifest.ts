import { parse } from 'yaml'

export interface DataSource {
  name: string
  isTemplate: boolean
  /** Label and value, for those that the manifest gives. */
  facts: [string, string][]
}

export interface Manifest {
  description: string
  sources: DataSource[]
  /** The text files it links to. */
  files: { label: string; cid: string }[]
}

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], value)
}

const text = (value: unknown): string => (typeof value === 'string' ? value : '')
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

function toSource(source: unknown, isTemplate: boolean): DataSource {
  const handlers = ['eventHandlers', 'callHandlers', 'blockHandlers']
    .flatMap((kind) => list(at(source, 'mapping', kind)))
    .concat([at(source, 'mapping')])
    .map((entry) => text(at(entry, 'handler')))
  const facts = Object.entries({
    Kind: text(at(source, 'kind')),
    Network: text(at(source, 'network')),
    Address: text(at(source, 'source', 'address')),
    'Start block': text(at(source, 'source', 'startBlock')),
    Handlers: handlers.filter(Boolean).join(', '),
  })
  return { name: text(at(source, 'name')), isTemplate, facts: facts.filter(([, value]) => value) }
}

function parseYaml(yaml: string): unknown {
  try {
    // Every value as text, or an unquoted address would be read as a number.
    return parse(yaml, { schema: 'failsafe', logLevel: 'error', merge: true })
  } catch {
    return undefined
  }
}

/** A lenient outline of a published manifest, for display. Undefined if the text is something else. */
export function readManifest(yaml: string): Manifest | undefined {
  const root = parseYaml(yaml)
  const [sources, templates] = [list(at(root, 'dataSources')), list(at(root, 'templates'))]
  if (sources.length === 0) return undefined

  const abis = [...sources, ...templates].flatMap((source) => list(at(source, 'mapping', 'abis')))
  const links = [
    { label: 'Schema', link: at(root, 'schema', 'file', '/') },
    ...abis.map((abi) => ({ label: `${text(at(abi, 'name'))} ABI`, link: at(abi, 'file', '/') })),
  ]
  const files = links.map(({ label, link }) => ({ label, cid: text(link).replace('/ipfs/', '') }))
  return {
    description: text(at(root, 'description')),
    sources: [
      ...sources.map((source) => toSource(source, false)),
      ...templates.map((source) => toSource(source, true)),
    ],
    files: [...new Map(files.map((file) => [file.cid, file])).values()].filter(({ cid }) => cid),
  }
}
