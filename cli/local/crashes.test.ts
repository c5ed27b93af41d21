import { appendFileSync, existsSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { afterEach, expect, test } from 'vitest'
import { rpc } from '../rpc.ts'
import { createEvent, eventNames, PATIENTLY } from '../test/events.ts'
import { childrenOf, stillAlive } from '../test/processes.ts'
import { scratchDir, startTurnout } from '../test/turnout.ts'
import { readBlock } from './blocks.ts'

let stack
afterEach(() => stack.stop())

async function start(dataDir, ...flags) {
  stack = await startTurnout(dataDir, ['--no-demo', ...flags])
  return eventNames(stack.addresses.subgraphUrl)
}

const files = (dataDir, pattern) => globSync(pattern, { cwd: dataDir, absolute: true }).sort()

test('after kill -9 it has every event that was confirmed, and skipped time stays skipped', async () => {
  const dataDir = scratchDir()
  expect(await start(dataDir)).toEqual([])
  await rpc(stack.addresses.rpcUrl, 'evm_increaseTime', [604_800])
  await createEvent(stack.addresses, 'A')
  const head = await readBlock(stack.addresses.rpcUrl, 'latest')
  for (const { pid } of [stack.child, ...childrenOf(stack.child.pid)]) process.kill(pid, 'SIGKILL')
  await stack.finished

  expect(await start(dataDir)).toEqual(['A'])
  expect(await readBlock(stack.addresses.rpcUrl, 'latest')).toEqual(head)
  await createEvent(stack.addresses, 'Reorged')
  await rpc(stack.addresses.rpcUrl, 'anvil_reorg', [1, []])
  await createEvent(stack.addresses, 'B')

  // The command alone is killed, and its children must follow.
  const children = childrenOf(stack.child.pid)
  await stack.stop('SIGKILL')
  await expect.poll(() => stillAlive(children), PATIENTLY).toEqual([])
  expect(await start(dataDir)).toEqual(['A', 'B'])
})

test('damaged files are recovered from with a message, and --reset starts afresh', async () => {
  const dataDir = scratchDir()
  await start(dataDir)
  await createEvent(stack.addresses, 'A')
  await expect.poll(() => eventNames(stack.addresses.subgraphUrl), PATIENTLY).toEqual(['A'])
  await stack.stop()
  expect(existsSync(join(dataDir, 'stack.json'))).toBe(false)

  for (const file of files(dataDir, 'index/**')) writeFileSync(file, 'damaged '.repeat(1000))
  appendFileSync(files(dataDir, 'chain/journal-*').at(-1), '{"calls":[{"meth')
  expect(await start(dataDir)).toEqual(['A'])
  expect(stack.output()).toMatch(/index.*damaged/i)
  expect(stack.output()).toContain('journal was unreadable')
  await stack.stop()

  truncateSync(files(dataDir, 'chain/state-*').at(-1), 100)
  expect(await start(dataDir)).toEqual(['A'])
  expect(stack.output()).toContain('its previous copy was loaded')
  await stack.stop()

  writeFileSync(join(dataDir, 'notes.txt'), 'not ours')
  expect(await start(dataDir, '--reset')).toEqual([])
  expect(existsSync(join(dataDir, 'notes.txt'))).toBe(true)
})

test('if the chain dies, the command says so and fails', async () => {
  await start(scratchDir())
  const anvil = childrenOf(stack.child.pid).find(({ command }) => command.endsWith('anvil'))
  process.kill(anvil.pid, 'SIGKILL')
  const failure = { code: 1, output: expect.stringContaining('The local chain stopped') }
  expect(await stack.finished).toEqual(failure)
})
