import { expect, test, vi } from 'vitest'
import { GENESIS_TIME } from '../../subgraph/test/rig.ts'
import { idOf, loadExample } from '../test/load.ts'
import { collector, painter, printer } from './seed.ts'

const { ask } = loadExample('collectibles')
const user = (account) => ({ id: idOf(account) })

test('tokens have what the contract says of them, and the attributes of their files', async () => {
  // Files are fetched apart from the chain, so they may arrive after the block is indexed.
  const tokens = await vi.waitUntil(
    async () => {
      const { tokens } = await ask('tokens')
      return tokens[0].metadata && tokens[1].metadata && tokens
    },
    { timeout: 120_000 },
  )
  const file = (name, traits) => ({
    name,
    attributes: Object.entries(traits).map(([trait, value]) => ({ trait, value })),
  })
  const harbour = file('Harbour', { Medium: 'Oil', Width: '61.5', Framed: 'true' })
  const ferns = file('Ferns', { Medium: 'Linocut', Edition: '2' })
  expect(tokens).toMatchObject([
    { tokenID: '1', name: 'Harbour', metadata: harbour },
    { tokenID: '2', name: 'Ferns 1/2', metadata: ferns },
    { tokenID: '3', name: 'Ferns 2/2', metadata: ferns },
    { tokenID: '4', name: 'Sketch', metadata: null },
  ])
  for (const token of tokens) {
    expect(token.tokenIPFSPath).toMatch(/^Qm\w{44}$/)
    expect(token.contentURI).toBe(`ipfs://${token.tokenIPFSPath}`)
    expect(Number(token.createdAtTimestamp)).toBeGreaterThanOrEqual(GENESIS_TIME)
  }
})

test('users list what they hold and what they made', async () => {
  const named = (names) => names.map((name) => ({ name }))
  const row = (account, tokens, created) => ({
    ...user(account),
    tokens: named(tokens),
    created: named(created),
  })
  expect(new Set((await ask('users')).users)).toEqual(
    new Set([
      row(painter, ['Sketch'], ['Harbour', 'Sketch']),
      row(printer, ['Ferns 2/2'], ['Ferns 1/2', 'Ferns 2/2']),
      row(collector, ['Harbour', 'Ferns 1/2'], []),
    ]),
  )
})

test('provenance runs from the mint, and matches the owner at each block', async () => {
  expect((await ask('provenance')).transfers).toEqual([
    { blockNumber: '2', from: null, to: user(painter) },
    { blockNumber: '6', from: user(painter), to: user(printer) },
    { blockNumber: '8', from: user(printer), to: user(collector) },
  ])
  const owners = { 1: null, 2: painter, 5: painter, 6: printer, 7: printer, 8: collector }
  for (const [block, owner] of Object.entries(owners)) {
    const { token } = await ask('owner-at-block', { block: Number(block) })
    expect(token, `block ${block}`).toEqual(owner && { owner: user(owner) })
  }
})
