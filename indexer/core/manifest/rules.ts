// What Graph Node demands of a manifest beyond its shape, and what this indexer cannot run.
import {
  type DataSource,
  fieldError,
  isBefore,
  isFileSource,
  type Manifest,
  sourcesOf,
} from './types.ts'

const SPEC_VERSIONS = ['0.0.2', '1.5.0'] as const
const API_VERSIONS = ['0.0.5', '0.0.9'] as const

export const IPFS_FEATURES = ['ipfsOnEthereumContracts', 'nonDeterministicIpfs']
const FEATURES = [
  ...IPFS_FEATURES,
  'nonFatalErrors',
  'grafting',
  'fullTextSearch',
  'aggregations',
  'bytesAsIds',
  'declaredEthCalls',
  'immutableEntities',
]

function checkRange(
  field: string,
  version: string,
  [first, last]: readonly [string, string],
): void {
  if (isBefore(version, first) || isBefore(last, version)) {
    throw fieldError(field, `${version} is not supported. Versions ${first} to ${last} are`)
  }
}

/** Naming a feature does nothing by itself, so only the use of one that we lack is refused. */
function checkFeatures({ features, graft }: Manifest): void {
  if (graft) throw fieldError('graft', 'grafting is not supported')
  for (const [at, feature] of features.entries()) {
    if (FEATURES.includes(feature)) continue
    throw fieldError(`features[${at}]`, `\`${feature}\` is not a subgraph feature`)
  }
}

function checkSpecVersion(specVersion: string, field: string, source: DataSource): void {
  const { eventHandlers, blockHandlers } = source.mapping
  const needs: [isUsed: boolean, since: string, what: string][] = [
    [
      blockHandlers.some(({ filter }) => filter && filter.kind !== 'call'),
      '0.0.8',
      'a `once` or `polling` block handler',
    ],
    [source.endBlock !== undefined, '0.0.9', '`endBlock`'],
    [eventHandlers.some(({ topics }) => topics.some(Boolean)), '1.2.0', 'a topic filter'],
    [eventHandlers.some(({ calls }) => Object.keys(calls).length > 0), '1.2.0', 'a declared call'],
  ]
  for (const [isUsed, since, what] of needs) {
    if (isUsed && isBefore(specVersion, since)) {
      throw fieldError(field, `${what} needs specVersion ${since} or later, not ${specVersion}`)
    }
  }
}

function checkDataSource(field: string, source: DataSource): void {
  if (isFileSource(source))
    throw fieldError(`${field}.kind`, 'file/ipfs is only allowed in a template')
  const { abis, apiVersion, eventHandlers, callHandlers, blockHandlers } = source.mapping
  if (!abis.some(({ name }) => name === source.abi)) {
    const problem = source.abi ? `\`${source.abi}\` is not among mapping.abis` : 'is missing'
    throw fieldError(`${field}.source.abi`, problem)
  }
  if (!source.address && callHandlers.length + blockHandlers.length > 0) {
    throw fieldError(`${field}.source.address`, 'is required for call and block handlers')
  }
  const withReceipt = eventHandlers.findIndex(({ receipt }) => receipt)
  if (withReceipt >= 0 && isBefore(apiVersion, '0.0.7')) {
    const at = `${field}.mapping.eventHandlers[${withReceipt}].receipt`
    throw fieldError(at, 'needs apiVersion 0.0.7 or later')
  }
  const kinds = blockHandlers.map(({ filter }) => filter?.kind)
  if (new Set(kinds).size < kinds.length) {
    throw fieldError(`${field}.mapping.blockHandlers`, 'has two handlers with the same filter')
  }
  if (kinds.includes(undefined) && (kinds.includes('once') || kinds.includes('polling'))) {
    const problem = 'cannot mix a handler without a filter with a `once` or `polling` one'
    throw fieldError(`${field}.mapping.blockHandlers`, problem)
  }
}

/** Graph Node holds a template to none of the rules for a data source. */
function checkTemplate(field: string, source: DataSource): void {
  const [place, value] = isFileSource(source)
    ? ['mapping.handler', source.mapping.handler]
    : ['source.abi', source.abi]
  if (value === undefined) throw fieldError(`${field}.${place}`, 'is missing')
}

/** The one network that the manifest's data sources name. */
export function networkOf({ dataSources }: Manifest): string {
  const [network, other] = new Set(dataSources.flatMap((source) => source.network ?? []))
  if (!network) throw fieldError('dataSources[0].network', 'is missing')
  if (!other) return network
  throw fieldError('dataSources', `a subgraph has one network, not both ${network} and ${other}`)
}

/** Throws a `ManifestError` unless this indexer can run the manifest. */
export function checkManifest(manifest: Manifest): void {
  checkRange('specVersion', manifest.specVersion, SPEC_VERSIONS)
  checkFeatures(manifest)
  networkOf(manifest)
  const apiVersion = manifest.dataSources[0]?.mapping.apiVersion
  for (const [field, source] of sourcesOf(manifest)) {
    checkRange(`${field}.mapping.apiVersion`, source.mapping.apiVersion, API_VERSIONS)
    if (source.mapping.apiVersion !== apiVersion) {
      const problem = `must be ${apiVersion} like the first: a subgraph uses a single apiVersion`
      throw fieldError(`${field}.mapping.apiVersion`, problem)
    }
    if (manifest.templates.includes(source)) checkTemplate(field, source)
    else {
      checkSpecVersion(manifest.specVersion, field, source)
      checkDataSource(field, source)
    }
  }
}
