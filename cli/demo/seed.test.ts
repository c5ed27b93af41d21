import { serializeTypedData } from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { parseQuestions, QUESTION_KINDS, readAnswers } from '../../src/domain/questions.ts'
import { sealingKey } from '../../src/domain/sealed/envelope.ts'
import { openSharedKey, openText } from '../../src/domain/sealed/form.ts'
import { invitationAddress } from '../../src/domain/sealed/invitation.ts'
import {
  accountKeyOf,
  answerSeedOf,
  guestSeedOf,
  hostKeyOf,
  invitationKeyOf,
  keysTypedData,
  nameSeedOf,
  sharedKeyOf,
} from '../../src/domain/sealed/keys.ts'
import { openAnswers, openName } from '../../src/domain/sealed/note.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { ask } from '../doctor/index-state.ts'
import { demoAccounts } from '../local/accounts.ts'
import { connect } from '../node-client.ts'
import { rpc } from '../rpc.ts'
import { scratchDir, startTurnout } from '../test/turnout.ts'

const [host, guest, coHost] = demoAccounts.map(({ address }) => address)
const DOMAIN = [
  { name: 'name', type: 'string' },
  { name: 'version', type: 'string' },
  { name: 'chainId', type: 'uint256' },
  { name: 'verifyingContract', type: 'address' },
]
const QUERY = `{ events {
  id access host { id profile { name } } coHosts { id profile { name } } form { questions place }
  rsvps { publicName } totalRSVPs totalWaiting notes { id name answers sharedKey }
  announcements { author { id } text sealedText } } }`

let stack
let events

beforeAll(async () => {
  stack = await startTurnout(scratchDir())
  events = (await ask({ url: stack.addresses.subgraphUrl }, QUERY)).events
})
afterAll(() => stack.stop())

/** The node signs, as it does for the toolbar's accounts in the app. */
async function accountKey(account) {
  const { rpcUrl, chainId, contract } = stack.addresses
  const data = keysTypedData(chainId, contract, account)
  const json = serializeTypedData({ ...data, types: { EIP712Domain: DOMAIN, ...data.types } })
  return accountKeyOf(await rpc(rpcUrl, 'eth_signTypedData_v4', [account, json]))
}

async function hosted(access) {
  const event = events.find((event) => event.access === access && event.host.id === host)
  const { chainId, contract } = stack.addresses
  const scope = { chainId, contract, eventId: event.id }
  return { event, scope, hostKey: hostKeyOf(await accountKey(host), event.id) }
}

function openTexts({ form, announcements }, scope, key) {
  return [
    openText([key], form.place, { ...scope, purpose: 'place', author: host }),
    ...announcements.map(({ author, sealedText }) =>
      openText([key], sealedText, { ...scope, purpose: 'announcement', author: author.id }),
    ),
  ]
}

test('every event takes names, and every name that shows is plainly a demo name', () => {
  expect(events.filter(({ form }) => !form)).toEqual([])
  const hosts = events.flatMap((event) => [event.host, ...event.coHosts])
  const shown = events.flatMap(({ rsvps }) => rsvps.map(({ publicName }) => publicName))
  expect(shown).toContain(null)
  expect(shown).toContain('Demo Otter')
  for (const name of [...hosts.map(({ profile }) => profile.name), ...shown.filter(Boolean)]) {
    expect(name).toMatch(/^Demo \p{L}+$/u)
  }
})

test('announcements are public on open events, and sealed on the others', () => {
  const kinds = events.flatMap(({ access, announcements }) =>
    announcements.map(({ text, sealedText }) => `${access} ${text !== ''} ${sealedText !== '0x'}`),
  )
  expect(new Set(kinds)).toEqual(
    new Set(['OPEN true false', 'APPROVAL false true', 'INVITATION false true']),
  )
})

test("the demo host's signature opens each request's name and answers", async () => {
  const { event, scope, hostKey } = await hosted('APPROVAL')
  expect(event).toMatchObject({ totalRSVPs: '7', totalWaiting: '4', coHosts: [{ id: coHost }] })
  expect(event.notes).toHaveLength(12)
  const questions = parseQuestions(event.form.questions)
  expect(questions.map(({ kind }) => kind)).toEqual(QUESTION_KINDS)
  const nameKey = await sealingKey(nameSeedOf(hostKey))
  const answerKey = await sealingKey(answerSeedOf(hostKey))
  for (const note of event.notes) {
    const author = `0x${note.id.slice(-40)}`
    expect(await openName(scope, nameKey, author, note.name)).toMatch(/^Demo /)
    const answers = await openAnswers(scope, answerKey, author, note.answers)
    expect(readAnswers(questions, answers)).toEqual({ answers, errors: {} })
  }
})

test("the admitted demo guest's signature opens the address and announcements", async () => {
  const { event, scope } = await hosted('APPROVAL')
  const shared = event.notes.filter(({ sharedKey }) => sharedKey)
  expect(shared).toHaveLength(Number(event.totalRSVPs))
  const { sharedKey } = shared.find(({ id }) => id.endsWith(guest.slice(2)))
  const own = await sealingKey(guestSeedOf(await accountKey(guest), event.id))
  const key = await openSharedKey({ scope, host, guest }, own, sharedKey)
  const [place, ...announcements] = openTexts(event, scope, key)
  expect(place).toContain('Demo Street')
  expect(announcements).toEqual([expect.any(String), expect.any(String)])
})

test('the invitation that the demo host derives is the valid one, and opens the call link', async () => {
  const { event, scope, hostKey } = await hosted('INVITATION')
  const client = await connect(stack.addresses.rpcUrl, scope.chainId)
  const call = { address: scope.contract, abi: turnoutAbi, args: [event.id] }
  const policy = await client.readContract({ ...call, functionName: 'getPolicy' })
  expect(invitationAddress(invitationKeyOf(hostKey, policy.replacements))).toBe(
    policy.invitation.toLowerCase(),
  )
  expect(openTexts(event, scope, sharedKeyOf(hostKey))).toEqual([
    expect.stringMatching(/^https:/),
    expect.any(String),
  ])
})
