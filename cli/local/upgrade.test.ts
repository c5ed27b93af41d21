import { expect, onTestFinished, test } from 'vitest'
import { ask } from '../doctor/index-state.ts'
import { postJson } from '../rpc.ts'
import { createEvent, eventNames, PATIENTLY } from '../test/events.ts'
import { readJson } from '../test/other-chain.ts'
import { releasedDataDir } from '../test/released.ts'
import { startTurnout } from '../test/turnout.ts'

test('a data directory of 0.1.0 opens with its past, and gains the new fields', async () => {
  const dataDir = releasedDataDir()
  const stack = await startTurnout(dataDir)
  onTestFinished(() => stack.stop())
  const { subgraphUrl } = stack.addresses
  expect(stack.output()).not.toMatch(/new chain|damaged|not resumed/)

  const answers = readJson(dataDir, 'answers.json')
  expect(answers.at(-1).data.events).toHaveLength(3)
  for (const { data, ...request } of answers) {
    expect(await postJson(subgraphUrl, request)).toEqual({ data })
  }
  const query = `{ events(where: { searchText_contains: "ubungsabend" }) {
    host { settledRSVPs settledCouldForfeit settledCouldForfeitCheckedIn } } }`
  expect((await ask(subgraphUrl, query)).events).toEqual([
    { host: { settledRSVPs: '5', settledCouldForfeit: '3', settledCouldForfeitCheckedIn: '2' } },
  ])

  await createEvent(stack.addresses, 'After the upgrade')
  await expect.poll(() => eventNames(subgraphUrl), PATIENTLY).toContain('After the upgrade')
})
