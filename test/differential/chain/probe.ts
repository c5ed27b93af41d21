// The mapping runtime's side of the comparison: host functions, templates and the order of handlers.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { type Address, encodeFunctionData, toHex } from 'viem'
import { readLines } from '../cases.ts'
import { send } from './node.ts'

const SENDER = '0x000000000000000000000000000000000000beef'
const STEPS_PER_BLOCK = 60

const decimal = fc
  .tuple(
    fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n }),
    fc.nat(38),
    fc.integer({ min: -40, max: 5 }),
  )
  .map(([digits, cut, exponent]) => `${digits / 10n ** BigInt(cut) || 1n}e${exponent}`)
const arithmetic = fc.tuple(
  fc.constantFrom('decimal +', 'decimal -', 'decimal *', 'decimal /'),
  decimal,
  decimal,
)

/** Each follows a line that names it, since a step that fails leaves no line. */
function steps(): string[][] {
  const written: string[][] = readLines('probe').map((line) => JSON.parse(line))
  return [...written, ...fc.sample(arithmetic, { seed: 9, numRuns: 100, unbiased: true })].flatMap(
    ([operation = '', a = '', b = ''], at) => [
      ['text', toHex(`${at}: ${operation}`), ''],
      [operation, a, b],
    ],
  )
}

export async function seedProbe(url: string, artifactPath: string): Promise<Address> {
  const { abi, bytecode } = JSON.parse(readFileSync(artifactPath, 'utf8'))
  const to = await send(url, { from: SENDER, data: bytecode })
  const call = (functionName: string, ...args: unknown[]): Promise<Address> =>
    send(url, { from: SENDER, to, data: encodeFunctionData({ abi, functionName, args }) })
  for (const amount of [1, 2, 3, 4, 5]) await call('add', 7, amount)
  await call('addInside', 8, 10, false)
  await call('spawn')
  await call('spawn')
  await call('pokeAll', 5)
  await call('transfers')
  const all = steps()
  for (let at = 0; at < all.length; at += STEPS_PER_BLOCK) {
    await call('run', all.slice(at, at + STEPS_PER_BLOCK))
  }
  return to
}

/** Every kind of handler, beside those that the probe's manifest has. */
export const PROBE_HANDLERS = {
  callHandlers: [{ function: 'add(uint256,uint256)', handler: 'handleCall' }],
  blockHandlers: [
    { handler: 'handleBlock', filter: { kind: 'polling', every: 3 } },
    { handler: 'handleBlockWithCall', filter: { kind: 'call' } },
    { handler: 'handleOnce', filter: { kind: 'once' } },
  ],
}

const LINES_PER_QUERY = 5

export const PROBE_QUERIES = Array.from(
  { length: 120 },
  (_, page) =>
    `{ lines(first: ${LINES_PER_QUERY}, skip: ${page * LINES_PER_QUERY}, subgraphError: allow) { text } }`,
)
