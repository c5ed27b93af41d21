import fc from 'fast-check'
import encodeQR from 'qr'
import { describe, expect, test } from 'vitest'
import { formatTicket, parseTicket } from './ticket.ts'

const seeded = { seed: 712, numRuns: 200 }
const toHex = (bytes) => `0x${Buffer.from(bytes).toString('hex')}` as const
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length })
const zeros = fc.nat(600).map((length) => new Uint8Array(length))
const tickets = fc.record(
  {
    eventId: bytes(32).map(toHex),
    guest: bytes(20).map(toHex),
    signature: fc
      .array(fc.oneof(zeros, fc.uint8Array({ maxLength: 70, size: 'max' })))
      .map((parts) => toHex(Buffer.concat(parts))),
  },
  { noNullPrototype: true },
)

const sample = {
  eventId: `0x${'11'.repeat(32)}`,
  guest: `0x${'22'.repeat(20)}`,
  signature: '0xab000000cd',
} as const
const sampleText =
  'TURNOUT:1:CEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRCEISEIRCEIRCEIRCEIRCEIRCEIRCEIRCEIRKWAADZU'

describe('a ticket', () => {
  test('keeps the format that saved images hold', () => {
    expect(formatTicket(sample)).toBe(sampleText)
    expect(parseTicket(sampleText)).toEqual({ ok: true, ticket: sample })
  })

  test('reads back as it was written, in any case and with space around it', () => {
    const property = fc.property(tickets, (ticket) => {
      const text = formatTicket(ticket)!
      expect(text).toMatch(/^[A-Z0-9:]+$/)
      expect(parseTicket(text)).toEqual({ ok: true, ticket })
      expect(parseTicket(`\uFEFF ${text.toLowerCase()}\r\n`)).toEqual({ ok: true, ticket })
    })
    fc.assert(property, seeded)
  })

  test('gives a well-formed ticket or a named problem, however it is damaged', () => {
    const junk = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[A-Z2-7:]{0,9}$/))
    const property = fc.property(
      tickets,
      fc.nat(300),
      fc.nat(300),
      junk,
      (ticket, at, cut, put) => {
        const text = formatTicket(ticket)!
        const reading = parseTicket(text.slice(0, at) + put + text.slice(at + cut))
        const told = reading.ok ? Object.values(reading.ticket).join(' ') : reading.problem
        expect(told).toMatch(
          /^(not-a-ticket|other-version|damaged|0x[0-9a-f]{64} 0x[0-9a-f]{40} 0x([0-9a-f]{2})*)$/,
        )
      },
    )
    fc.assert(property, seeded)
  })

  test.each([
    ['', 'not-a-ticket'],
    ['https://example.org/TURNOUT:1:', 'not-a-ticket'],
    ['TURNOUT:2:anything', 'other-version'],
    ['TURNOUT:', 'damaged'],
    ['TURNOUT:1:', 'damaged'],
    ['TURNOUT:1:CEIRCEIR', 'damaged'],
    [`${sampleText}!`, 'damaged'],
  ])('%j is %s', (text, problem) => {
    expect(parseTicket(text)).toEqual({ ok: false, problem })
  })

  test('is refused if it is huge, or would unpack to something huge', () => {
    const damaged = { ok: false, problem: 'damaged' }
    expect(parseTicket(`TURNOUT:1:${'A'.repeat(5_000_000)}`)).toEqual(damaged)
    // Each of these groups is two runs of 255 zeros and a byte.
    expect(parseTicket(`TURNOUT:1:${'C'.repeat(88)}${'AD7QB7YB'.repeat(400)}`)).toEqual(damaged)
    expect(parseTicket(`TURNOUT:1:${'C'.repeat(88)}${'AD7QB7YB'.repeat(4)}`).ok).toBe(true)
  })

  test('is made only if a QR code can hold it', () => {
    const withSignature = (length) =>
      formatTicket({ ...sample, signature: `0x${'ab'.repeat(length)}` })
    expect(encodeQR(withSignature(2626)!, 'raw', { ecc: 'low', border: 1 })).toHaveLength(179)
    expect(withSignature(2627)).toBeUndefined()
  })
})
