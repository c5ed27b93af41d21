import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LAYOUTS, usCharacter } from './keyboard-layouts.ts'
import { endsWithHeader, looksWhole, readScan } from './scan.ts'
import { formatTicket } from './ticket.ts'

const hexOf = (length) =>
  fc
    .uint8Array({ minLength: length, maxLength: length })
    .map((bytes) => `0x${Buffer.from(bytes).toString('hex')}`)
const tickets = fc.record(
  { eventId: hexOf(32), guest: hexOf(20), signature: hexOf(65) },
  { noNullPrototype: true },
)
const samples = fc.sample(fc.noBias(tickets), { seed: 13, numRuns: 3 })
const [ticket, other] = samples
const text = formatTicket(ticket)
const TOKEN = `0x${'70'.repeat(20)}`

const under = (layout, us) =>
  us.replace(/\S/g, (key) => LAYOUTS[layout][LAYOUTS.US.indexOf(key)] ?? key)
const swapCase = (typed) =>
  typed.replace(/[^ß]/gu, (key) =>
    key === key.toLowerCase() ? key.toUpperCase() : key.toLowerCase(),
  )
const ticketsIn = (typed, { eventId } = ticket) => readScan([typed], eventId).tickets

describe('a US scanner', () => {
  test.each([
    ['German', 'TURNOUTÖ1ÖZY27'],
    ['Swiss German', 'TURNOUTé1éZY27'],
    ['French', 'TURNOUTM&MYWéè'],
    ['Czech', 'TURNOUT"+"ZYěý'],
    ['Russian', 'ЕГКТЩГЕЖ1ЖНЯ27'],
    ['Greek', 'ΤΘΡΝΟΘΤ¨1¨ΥΖ27'],
    ['Japanese', 'TURNOUT+1+YZ27'],
    ['Dvorak', 'YGPBRGYS1SF:27'],
  ])('under %s starts a ticket with %s', (layout, typed) => {
    expect(under(layout, 'TURNOUT:1:YZ27')).toBe(typed)
    expect(endsWithHeader([`12ab${typed.slice(0, 9)}`])).toBe(true)
    expect(endsWithHeader([`12ab${typed.slice(0, 8)}`])).toBe(false)
  })

  test.each(Object.keys(LAYOUTS))('is read under %s, with Caps Lock too', (layout) => {
    for (const one of samples) {
      const us = formatTicket(one)
      // Caps Lock turns only the letters, or on some systems acts as Shift on every key.
      const shifted = us.replace(/[1-7]/g, (digit) => '!@#$%^&'[digit - 1]).replaceAll(':', ';')
      for (const keys of [us, us.toLowerCase(), shifted.toLowerCase()]) {
        expect(ticketsIn(under(layout, keys), one)).toContainEqual(one)
      }
    }
    expect(looksWhole([under(layout, text)])).toBe(true)
    const { guest } = ticket
    for (const code of [
      guest,
      `ethereum:${guest}@8453`,
      `ethereum:${TOKEN}@1/transfer?address=${guest}&uint256=1`,
    ]) {
      expect(readScan([under(layout, code)]).account?.address, code).toBe(guest)
    }
  })

  test.each(['German', 'French', 'Czech', 'Hungarian', 'Russian'])(
    'is read under %s where Caps Lock turns accented letters',
    (layout) => expect(ticketsIn(swapCase(under(layout, text)))).toContainEqual(ticket),
  )

  test('is read where a dead key joins the next letter, or vanishes', () => {
    const starting = { ...ticket, eventId: `0x40${ticket.eventId.slice(4)}` }
    const typed = under('Greek, Windows', formatTicket(starting))
    expect(typed).toContain('¨1¨Ι')
    for (const header of ['¨1Ϊ', '1Ι', '']) {
      expect(ticketsIn(typed.replace('¨1¨Ι', header), starting)).toContainEqual(starting)
    }
  })

  test('is read by where its keys lie, under a layout that is not listed', () => {
    expect(readScan(['؟'.repeat(200), text], ticket.eventId).tickets).toEqual([ticket])
    const keys = [usCharacter('KeyY', true), usCharacter('Semicolon', true)]
    expect([...keys, usCharacter('Digit2', false), usCharacter('F1', true)].join('')).toBe('Y:2')
  })
})

describe('a scan', () => {
  test.each([
    ['a prefix', `]Q1${text}`],
    ['a suffix', `${text}#\r\n`],
    ['a search before it', `cd34${text}`],
    ['a failed scan before it', `${under('German', formatTicket(other).slice(0, 70))}${text}`],
    ['half of itself before it', text.slice(0, 90) + text],
    ['its first keys lost', text.slice(12)],
    ['wide letters', text.replace(/./g, (key) => String.fromCharCode(key.charCodeAt(0) + 0xfee0))],
  ])('is read with %s', (_, typed) => {
    expect(ticketsIn(typed)).toContainEqual(ticket)
  })

  test.each([
    [under('German', formatTicket(other)), 'wrong-event'],
    [under('French', text.slice(0, 40)), 'damaged'],
    [`${text.slice(0, 120)}?${text.slice(120)}`, 'damaged'],
    ['TURNOUTÖ2ÖANYTHING', 'other-version'],
    ['4006381333931', 'not-a-ticket'],
    ['https://example.org/menu', 'not-a-ticket'],
    [`https://etherscan.io/tx/${ticket.eventId}`, 'not-a-ticket'],
    [`ethereum:${TOKEN}/transfer?uint256=1`, 'not-a-ticket'],
  ])('of %j is %s', (typed, kind) => {
    expect(readScan([typed], ticket.eventId)).toEqual({ kind })
  })

  test('is not whole while keys are missing', () => {
    for (let length = 9; length < text.length; length += 7) {
      expect(looksWhole([text.slice(0, length)])).toBe(false)
    }
  })
})
