import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { getIntrospectionQuery } from 'graphql'
import type { Ask } from './engine.ts'

const FORMAT = 1
const FOLDER = new URL('recorded/', import.meta.url)

/** Our own words describe the built-in types. A subgraph's descriptions are asked for apart. */
export const API_QUERY = getIntrospectionQuery({ descriptions: false })

export type Exchange = readonly [request: string, answer: string]

export interface Difference {
  readonly request: string
  readonly expected: string
  readonly actual: string
}

/** Keeps what a Graph Node of that version answered. */
export function saveRecording(
  name: string,
  graphNode: string,
  exchanges: readonly Exchange[],
): void {
  mkdirSync(FOLDER, { recursive: true })
  const text = JSON.stringify({ format: FORMAT, graphNode, exchanges }, null, 1)
  writeFileSync(new URL(`${name}.json.gz`, FOLDER), gzipSync(text, { level: 9 }))
}

export function loadRecording(name: string): Exchange[] {
  const bytes = gunzipSync(readFileSync(new URL(`${name}.json.gz`, FOLDER)))
  const { format, exchanges } = JSON.parse(bytes.toString())
  if (format !== FORMAT) throw new Error(`The recording "${name}" has unknown format ${format}`)
  return exchanges
}

export async function differences(exchanges: readonly Exchange[], ask: Ask): Promise<Difference[]> {
  const requests = exchanges.map(([request]) => request)
  const answers = new Map(await askAll(requests, ask))
  return exchanges
    .map(([request, answer]) => ({
      request,
      expected: comparable(answer),
      actual: comparable(answers.get(request) ?? ''),
    }))
    .filter(({ expected, actual }) => actual !== expected)
}

/**
 * Graph Node orders a location's keys at random, quotes an unexpected token from memory that it has
 * freed, and ends a database error with its own SQL.
 */
function comparable(answer: string): string {
  return answer
    .replace(/\{("column":\d+),("line":\d+)\}/g, '{$2,$1}')
    .replace(/Unexpected `.*?(\[[A-Za-z]+\]`)/g, 'Unexpected `$1')
    .replace(/("Failed to get entities from store: .*?), query = (?:\\.|[^"\\])*/g, '$1')
}

const AT_ONCE = 8

export async function askAll(requests: readonly string[], ask: Ask): Promise<Exchange[]> {
  const exchanges: Exchange[] = []
  const queue = requests.entries()
  const work = async (): Promise<void> => {
    for (const [at, request] of queue) exchanges[at] = [request, await ask(request)]
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  return exchanges
}

const SHOWN = 300

/** The request, and the two answers from just before they part. */
export function describeDifference({ request, expected, actual }: Difference): string {
  let same = 0
  while (same < expected.length && expected[same] === actual[same]) same++
  const start = Math.max(0, same - SHOWN / 3)
  const part = (text: string): string => (start > 0 ? '…' : '') + text.slice(start, start + SHOWN)
  return `${request.slice(0, 2 * SHOWN)}\n  Graph Node: ${part(expected)}\n  embedded:   ${part(actual)}`
}
