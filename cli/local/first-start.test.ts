import { afterAll, beforeAll, expect, test } from 'vitest'
import { exampleNames } from '../../examples/index.ts'
import { ask } from '../doctor/index-state.ts'
import { eventNames } from '../test/events.ts'
import { childrenOf, stillAlive } from '../test/processes.ts'
import { runTurnout, scratchDir, startTurnout } from '../test/turnout.ts'
import { readBlock, unixNow } from './blocks.ts'

const DAY = 86_400
const dataDir = scratchDir()
let stack

beforeAll(async () => {
  stack = await startTurnout(dataDir, ['--examples'], { detached: true })
})
afterAll(() => stack.stop())

test('shows its progress, and lists loopback addresses that answer', async () => {
  expect(stack.output()).toMatch(/new chain.*contract.*demo events.*Indexing.*Turnout is ready/s)
  const { appUrl, rpcUrl, subgraphUrl, statusUrl, adminUrl, ipfsUrl } = stack.addresses
  for (const url of [appUrl, rpcUrl, subgraphUrl, statusUrl, adminUrl, ipfsUrl]) {
    expect(new URL(url).hostname).toBe('127.0.0.1')
    expect((await fetch(url)).status).toBeLessThan(500)
  }
  const { code, output } = await runTurnout(['doctor', appUrl])
  expect(output).not.toMatch(/^(warn|FAIL)/m)
  expect(code).toBe(0)
})

test('the demo has an event in every state, over two months and the next', async () => {
  const { events } = await ask(
    { url: stack.addresses.subgraphUrl },
    '{ events { status token totalWaiting eventTimestamp endTimestamp createdAtTimestamp } }',
  )
  const now = unixNow()
  const stateOf = ({ status, totalWaiting, eventTimestamp, endTimestamp }) => {
    if (status !== 'OPEN') return status
    if (eventTimestamp > now) return totalWaiting > 0 ? 'full' : 'upcoming'
    return endTimestamp > now ? 'under way' : 'over'
  }
  expect(events.length).toBeGreaterThanOrEqual(28)
  expect(new Set(events.map(stateOf))).toEqual(
    new Set(['upcoming', 'full', 'under way', 'over', 'SETTLED', 'CANCELLED', 'LAPSED']),
  )
  expect(new Set(events.map(({ token }) => token)).size).toBe(2)
  expect(Math.min(...events.map((event) => event.createdAtTimestamp))).toBeLessThan(now - 50 * DAY)
  expect(Math.max(...events.map((event) => event.eventTimestamp))).toBeGreaterThan(now + 21 * DAY)
})

test('a second start on the same directory is refused, and resets nothing', async () => {
  const second = await runTurnout(['start', '--data-dir', dataDir, '--port', '0', '--reset'])
  expect(second).toEqual({ code: 1, output: expect.stringContaining('already running') })
  expect(await eventNames(stack.addresses.subgraphUrl)).not.toEqual([])
})

test('Ctrl-C leaves no process, and the next start has the same chain and subgraphs', async () => {
  const state = async ({ rpcUrl, subgraphUrl }) => ({
    head: await readBlock(rpcUrl, 'latest'),
    events: await eventNames(subgraphUrl),
    examples: await Promise.all(
      exampleNames.map((name) =>
        ask(
          { url: subgraphUrl.replace(/turnout$/, `examples/${name}`) },
          '{ _meta { deployment } }',
        ),
      ),
    ),
  })
  const before = await state(stack.addresses)
  const children = childrenOf(stack.child.pid)
  expect(children).not.toEqual([])

  process.kill(-stack.child.pid, 'SIGINT')
  const { code, output } = await stack.finished
  expect(code).toBe(0)
  expect(output).not.toMatch(/Error|not saved/)
  expect(stillAlive(children)).toEqual([])

  stack = await startTurnout(dataDir, ['--examples'])
  expect(await state(stack.addresses)).toEqual(before)
})
