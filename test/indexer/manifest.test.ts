import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { textOf } from '../../indexer/core/manifest/load.ts'
import { parseManifest } from '../../indexer/core/manifest/parse.ts'
import { checkManifest } from '../../indexer/core/manifest/rules.ts'
import { summaryJson, summaryText } from '../../indexer/core/manifest/summary.ts'
import { ManifestError } from '../../indexer/core/manifest/types.ts'

const SOURCE = readFileSync(new URL('./probe/subgraph.yaml', import.meta.url), 'utf8')
const CID = 'QmUNLLsPACCz1vLxQVkXqqLX5R1X345qqfHbsf67hvA3Nn'

/** The probe's manifest with the value at a path such as `dataSources.0.name` replaced. */
function withValue(path: string, value: unknown): string {
  const manifest = parse(SOURCE)
  const keys = path.split('.')
  const owner = keys.slice(0, -1).reduce((node, key) => node[key], manifest)
  owner[keys.at(-1)] = value
  return stringify(manifest)
}

test('reads a published manifest of an old spec version', () => {
  const manifest = parseManifest(`\ufeff
specVersion: 0.0.2
schema: { file: { /: /ipfs/${CID} } }
dataSources:
  - kind: ethereum/contract
    name: 721
    network: mainnet
    source: { abi: Token, address: 0x00000000000000000000000000000000000000Ff, startBlock: "12" }
    mapping: &mapping
      apiVersion: 0.0.4
      file: { /: ${CID} }
      eventHandlers:
templates:
  - { kind: ethereum/contract, name: Copy, mapping: { <<: *mapping } }
`)
  expect(manifest).toMatchObject({
    specVersion: '0.0.2',
    schema: `/ipfs/${CID}`,
    prune: 'never',
    dataSources: [
      {
        name: '721',
        address: '0x00000000000000000000000000000000000000ff',
        startBlock: 12,
        mapping: { file: `/ipfs/${CID}`, eventHandlers: [] },
      },
    ],
    templates: [{ name: 'Copy', mapping: { apiVersion: '0.0.4' } }],
  })
})

test('line endings make no difference', () => {
  for (const ending of ['\r\n', '\r']) {
    expect(parseManifest(SOURCE.replaceAll('\n', ending))).toEqual(parseManifest(SOURCE))
  }
})

const ONCE = { handler: 'a', filter: { kind: 'once' } }

test.each([
  ['specVersion', undefined, 'specVersion: is missing'],
  ['specVersion', '9.0.0', 'specVersion: 9.0.0 is not supported'],
  ['schema', {}, 'schema.file: is missing'],
  ['schema.file', [], 'schema.file: must be a path'],
  ['dataSources', [], 'dataSources: must have at least one'],
  ['dataSources.0.source.address', '0x12', 'dataSources[0].source.address: must be an address'],
  [
    'dataSources.0.source.startBlock',
    -1,
    'dataSources[0].source.startBlock: must be a whole number',
  ],
  ['dataSources.0.source.abi', 'Other', 'dataSources[0].source.abi: `Other` is not among'],
  ['dataSources.0.network', undefined, 'dataSources[0].network: is missing'],
  ['dataSources.0.mapping', 'none', 'dataSources[0].mapping: must be a map of fields'],
  [
    'dataSources.0.context',
    { a: { type: 'Int', data: 'x' } },
    'dataSources[0].context.a: must have',
  ],
  ['dataSources.0.mapping.apiVersion', '0.0.4', 'mapping.apiVersion: 0.0.4 is not supported'],
  ['templates.0.mapping.apiVersion', '0.0.7', 'templates[0].mapping.apiVersion: must be 0.0.9'],
  ['dataSources.0.mapping.eventHandlers.1.handler', null, 'eventHandlers[1].handler: must be text'],
  ['dataSources.0.mapping.eventHandlers.0.topic1', ['x'], 'topic1[0]: must be a topic'],
  ['dataSources.0.mapping.blockHandlers', [ONCE, ONCE], 'has two handlers with the same filter'],
  ['dataSources.0.mapping.blockHandlers', [ONCE, { handler: 'b' }], 'cannot mix'],
  [
    'dataSources.0.mapping.blockHandlers',
    [{ handler: 'a', filter: { kind: 'polling', every: 0 } }],
    'filter.every: must be at least 1',
  ],
  [
    'dataSources.0.mapping.blockHandlers',
    [{ handler: 'a', filter: { kind: 'x' } }],
    'filter.kind: must be call, once or polling',
  ],
  ['templates.1.mapping.handler', undefined, 'templates[1].mapping.handler: is missing'],
  ['indexerHints', { prune: 'often' }, 'indexerHints.prune: must be auto, never or a number'],
  ['graft', { base: CID, block: 1 }, 'graft: grafting is not supported'],
  ['features', ['speed'], 'features[0]: `speed` is not a subgraph feature'],
  [
    'dataSources.0',
    { kind: 'subgraph' },
    'dataSources[0].kind: subgraph composition is not supported',
  ],
  ['dataSources.0.kind', 'near', 'dataSources[0].kind: the kind `near` is not supported'],
  [
    'templates.1.kind',
    'file/arweave',
    'templates[1].kind: the kind `file/arweave` is not supported',
  ],
])('%s = %j is refused by name', (path, value, message) => {
  expect(() => checkManifest(parseManifest(withValue(path, value)))).toThrow(message)
})

test.each([
  ['features', ['grafting', 'aggregations', 'fullTextSearch']],
  ['specVersion', '0.0.5'],
  ['dataSources.0.name', ''],
  ['dataSources.0.mapping.eventHandlers.0.event', 'Run'],
  ['templates.0.mapping.blockHandlers', [ONCE, ONCE, { handler: 'b' }]],
  ['templates.0.source', { abi: 'Other', address: '', startBlock: 'later' }],
])('%s = %j is accepted', (path, value) => {
  expect(refusalOf(withValue(path, value))).toBeUndefined()
})

const laughs = Array.from({ length: 30 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)

test.each([
  ['nothing', '', 'The manifest must be a map of fields'],
  ['broken YAML', 'a: [', 'not valid YAML'],
  ['deep nesting', '['.repeat(100_000), 'not valid YAML'],
  ['aliases that multiply', `a0: &a0 [x]\n${laughs.join('\n')}`, 'not valid YAML'],
  ['too much', `#${'x'.repeat(2 ** 22)}`, 'larger than 4 MB'],
  ['a repeated key', 'a: 1\na: 2', 'the key `a` is given twice'],
])('%s is refused', (_, yaml, message) => {
  expect(() => parseManifest(yaml)).toThrow(message)
})

function pathsOf(node: unknown, prefix = ''): string[] {
  if (typeof node !== 'object' || node === null) return []
  return Object.entries(node).flatMap(([key, value]) => [
    prefix + key,
    ...pathsOf(value, `${prefix}${key}.`),
  ])
}

function refusalOf(yaml: string): string | undefined {
  try {
    const manifest = parseManifest(yaml)
    const verdict = { problem: null, warnings: [yaml] }
    expect(JSON.parse(summaryJson('', manifest, verdict)).specVersion).toBe(manifest.specVersion)
    expect(summaryText('', manifest, verdict)).not.toMatch(/[^\P{Cc}\n]/u)
    checkManifest(manifest)
  } catch (error) {
    expect(error).toBeInstanceOf(ManifestError)
    return error.message
  }
}

test('any value in any field gives a manifest or an error that names a field', () => {
  const optional = [
    'graft',
    'indexerHints',
    'dataSources.0.context',
    'dataSources.0.source.endBlock',
  ]
  const paths = fc.constantFrom(...pathsOf(parse(SOURCE)), ...optional)
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 3 }),
    fc.string({ unit: 'binary-ascii' }),
    fc.constant(undefined),
  )
  const property = fc.property(paths, values, (path, value) => {
    expect(refusalOf(withValue(path, value)) ?? 'accepted: ').toMatch(
      /^[a-z]\w*(\[.*?\]|\.[\w$]+)*: /,
    )
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('any damage to the text gives a manifest or a manifest error', () => {
  const text = fc.string({ unit: fc.constantFrom(...'[]{}:-&*!|>"\'#%?, \n\ta0é\0'), maxLength: 8 })
  const property = fc.property(fc.nat(SOURCE.length), fc.nat(40), text, (at, cut, inserted) => {
    expect(refusalOf(SOURCE.slice(0, at) + inserted + SOURCE.slice(at + cut))).not.toBe('')
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('a file in a code page is refused, not garbled', () => {
  expect(textOf(Buffer.from('\ufeffcafé', 'utf16le'))).toBe('café')
  expect(() => textOf(Buffer.from('café au lait', 'latin1'))).toThrow('not UTF-8')
})
