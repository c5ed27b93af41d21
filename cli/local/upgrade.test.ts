import { expect, onTestFinished, test } from 'vitest'
import { artifact } from '../built.ts'
import { FIRST_CONTRACT } from '../contract-code.ts'
import { create2 } from '../create2.ts'
import { ask } from '../doctor/index-state.ts'
import { postJson } from '../rpc.ts'
import { problems } from '../test/doctor.ts'
import { createEvent, eventNames, PATIENTLY, seatedGuests, send } from '../test/events.ts'
import { readJson } from '../test/other-chain.ts'
import { releasedDataDir } from '../test/released.ts'
import { sponsoredAccount } from '../test/sponsored.ts'
import { startTurnout } from '../test/turnout.ts'
import { demoAccounts } from './accounts.ts'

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
  expect((await ask({ url: subgraphUrl }, query)).events).toEqual([
    { host: { settledRSVPs: '5', settledCouldForfeit: '3', settledCouldForfeitCheckedIn: '2' } },
  ])
})

test('it stays on the first contract, which takes RSVPs, until --reset', async () => {
  const dataDir = releasedDataDir()
  const guest = demoAccounts[1].address
  let stack = await startTurnout(dataDir)
  onTestFinished(() => stack.stop())
  const { appUrl, contract, subgraphUrl } = stack.addresses
  expect(contract).toBe(FIRST_CONTRACT.address)
  expect(stack.output()).toMatch(/is the first Turnout contract.*--data-dir.*--reset/)
  expect(await problems(appUrl)).toMatch(/^warn: \w+ is the first Turnout contract[^\n]*$/)

  const eventId = await createEvent(stack.addresses, 'After the upgrade')
  await send(stack.addresses, guest, 'rsvp', [eventId], 1n)
  await expect.poll(() => seatedGuests(subgraphUrl, eventId), PATIENTLY).toEqual([guest])
  const sponsored = await sponsoredAccount(stack.addresses)
  expect(await sponsored.send([{ to: guest }])).toMatchObject({ success: true })

  await stack.stop()
  stack = await startTurnout(dataDir)
  expect(stack.addresses.contract).toBe(FIRST_CONTRACT.address)
  expect(await seatedGuests(stack.addresses.subgraphUrl, eventId)).toEqual([guest])

  await stack.stop()
  stack = await startTurnout(dataDir, ['--reset', '--no-demo'])
  expect(stack.addresses.contract).toBe(create2(artifact('Turnout').bytecode).address)
  expect(stack.output()).not.toContain('first Turnout contract')
  expect(await eventNames(stack.addresses.subgraphUrl)).toEqual([])
})
