import { privateKeyToAccount } from 'viem/accounts'
import { expect, test } from 'vitest'
import { findHandover, openHandover, signHandover } from './handover.ts'

const signer = privateKeyToAccount(`0x${'11'.repeat(32)}`)
const door = signer.address.toLowerCase()
const eventId = `0x${'22'.repeat(32)}` as const
const handover = { time: 1_800_000_000, guests: [`0x${'33'.repeat(20)}`, `0x${'00'.repeat(19)}44`] }
const VERSION_1 =
  'AWtJ0gDYGTx1Fe03nqC-XMELyKCFSRRKreYI3AX2yQiayKNw2gBGqdu8oAxpZrs5vN-XFHTxhNXbe4Xk0Py6akuOceAtGzMzMzMzMzMzMzMzMzMzMzMzMzMzAAAAAAAAAAAAAAAAAAAAAAAAAEQ'

test('version 1 is written and read as released', async () => {
  expect(await signHandover(signer, eventId, handover)).toBe(VERSION_1)
  expect(await openHandover(eventId, VERSION_1)).toEqual({ ...handover, door })
  expect(
    findHandover(`https://example.org/#/events/${eventId}/door?handover=${VERSION_1}&utm_source=x`),
  ).toBe(VERSION_1)
})

test('no change, cut or other event passes for the door’s', async () => {
  const changed = [...VERSION_1].flatMap((letter, at) => [
    VERSION_1.slice(0, at),
    ...(at % 7
      ? []
      : [VERSION_1.slice(0, at) + (letter === 'A' ? 'Q' : 'A') + VERSION_1.slice(at + 1)]),
  ])
  for (const text of changed) expect((await openHandover(eventId, text))?.door).not.toBe(door)
  expect((await openHandover(`0x${'23'.repeat(32)}`, VERSION_1))?.door).not.toBe(door)
})
