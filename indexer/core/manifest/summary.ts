import { displayValue } from '../values/value.ts'
import type { BlockHandler, DataSource, Manifest } from './types.ts'

/** What deploying the manifest would say. */
export interface Verdict {
  readonly problem: string | null
  readonly warnings: readonly string[]
}

type Row = [label: string, value: string | number | undefined]

/** A manifest is anyone's text, and must not steer the terminal. */
const printable = (text: string): string => text.trim().replace(/\p{Cc}+/gu, ' ')

function table(rows: Row[], indent = ''): string[] {
  return rows
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([label, value]) => `${indent}${label.padEnd(14 - indent.length)}${printable(`${value}`)}`)
}

function whenOf({ filter }: BlockHandler): string {
  if (filter?.kind === 'polling') return `every ${filter.every} blocks`
  if (!filter) return 'every block'
  return filter.kind === 'once' ? 'once' : 'blocks with a call'
}

function sourceLines(title: string, source: DataSource): string[] {
  const { mapping, startBlock, endBlock, context = [] } = source
  const isTemplate = title === 'Template'
  const rows: Row[] = [
    ['Network', source.network],
    ['Address', isTemplate ? undefined : (source.address ?? 'any')],
    ['Blocks', isTemplate ? undefined : `${startBlock} to ${endBlock ?? 'the head'}`],
    ['Mapping', `${mapping.file} (API ${mapping.apiVersion})`],
    ...mapping.abis.map(({ name, file }): Row => ['ABI', `${name}: ${file}`]),
    ['Entities', mapping.entities.join(', ')],
    ...[...context].map(([key, value]): Row => ['Context', `${key} = ${displayValue(value)}`]),
    ...mapping.eventHandlers.map(({ event, handler }): Row => ['Event', `${event} -> ${handler}`]),
    ...mapping.callHandlers.map((each): Row => ['Call', `${each.function} -> ${each.handler}`]),
    ...mapping.blockHandlers.map((each): Row => ['Block', `${whenOf(each)} -> ${each.handler}`]),
    ['File', mapping.handler && `-> ${mapping.handler}`],
  ]
  return ['', printable(`${title} ${source.name} (${source.kind})`), ...table(rows, '  ')]
}

export function summaryText(
  origin: string,
  manifest: Manifest,
  { problem, warnings }: Verdict,
): string {
  const rows: Row[] = [
    ['Manifest', origin],
    ['Description', manifest.description],
    ['Repository', manifest.repository],
    ['Spec version', manifest.specVersion],
    ['Schema', manifest.schema],
    ['Features', manifest.features.join(', ')],
    ['Prune', manifest.prune],
    ['Graft', manifest.graft && `${manifest.graft.base} at block ${manifest.graft.block}`],
  ]
  return [
    ...table(rows),
    ...manifest.dataSources.flatMap((source) => sourceLines('Data source', source)),
    ...manifest.templates.flatMap((source) => sourceLines('Template', source)),
    ...(problem ? ['', printable(`The embedded indexer would refuse it. ${problem}`)] : []),
    ...(warnings.length > 0 ? ['', 'It deploys, but stops when it meets any of these:'] : []),
    ...warnings.map((warning) => `  ${printable(warning)}`),
  ].join('\n')
}

export function summaryJson(origin: string, manifest: Manifest, verdict: Verdict): string {
  const plain = (_: string, value: unknown): unknown => {
    if (!(value instanceof Map)) return value
    const entries = [...value].map(([key, each]) => [
      key,
      { type: each.kind, data: displayValue(each) },
    ])
    return Object.fromEntries(entries)
  }
  return JSON.stringify({ origin, ...manifest, ...verdict }, plain, 2)
}
