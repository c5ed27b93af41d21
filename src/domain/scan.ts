import { type AddressReading, readAddress } from './address.ts'
import type { Hex } from './hex.ts'
import { usReadings } from './keyboard-layouts.ts'
import { eventSpelling, MAX_TICKET_LENGTH, parseTicket, type Ticket } from './ticket.ts'

/** What a camera or a hand scanner gave. Keys give two texts: as typed, and by where the keys lie. */
export type Scan = readonly string[]

/** A colon that is a dead key can vanish, or leave two marks. */
const HEADER = /TURNOUT:{1,2}(\d)/g
/** How many keys a ticket takes to show itself. */
export const HEADER_LENGTH = 'TURNOUT:1'.length
/** The body, and then whatever few marks the scanner is set to add. */
const BODY = /^[A-Z2-7]+(?=\s*(?:[^A-Z2-7\s].{0,3})?\s*$)/s
const SHIFTED_DIGITS = ')!@#$%^&*('
const KEY_SIGNATURE_LENGTH = 2 + 65 * 2
/** Greek has one capital sigma for two keys, and each doubles the readings. */
const MOST_READINGS = 2 ** 14
/** A scanner that is waking up can lose the first keys of a ticket. */
const ANCHOR_START = 8

const withDigits = (text: string): string =>
  text.replace(/[)!@#$%^&*(]/g, (sign) => String(SHIFTED_DIGITS.indexOf(sign)))

/** Caps Lock shifts the digits on some layouts, and the colon's key on others. */
const ticketKey = (us: string): string => withDigits(us).replaceAll(';', ':').toUpperCase()

/** For each key, the characters of a ticket that it could be. */
function ticketKeys(scan: Scan): string[][] {
  const choices = (us: string): string =>
    us.length === 1
      ? ticketKey(us)
      : [...new Set(ticketKey(us).match(/[A-Z1-7:]/g) ?? [us.charAt(0)])].join('')
  return scan
    .map((text) => text.slice(-2 * MAX_TICKET_LENGTH))
    .flatMap((text) => [[...text.toUpperCase()], ...usReadings(text).map((us) => us.map(choices))])
}

const likeliest = (keys: string[]): string => keys.map((key) => key.charAt(0)).join('')

/** Whether the last few characters are the start of a ticket, in any layout. */
export function endsWithHeader(scan: Scan): boolean {
  const tails = scan.map((text) => text.slice(-HEADER_LENGTH - 1))
  return ticketKeys(tails).some((keys) => /TURNOUT:{1,2}\d$/.test(likeliest(keys)))
}

export function hasHeader(scan: Scan): boolean {
  return ticketKeys(scan).some((keys) => likeliest(keys).search(HEADER) >= 0)
}

/** Every text that the keys could be, where the first of them are known to spell `known`. */
function spellings(keys: string[], known: string): string[] {
  let texts = ['']
  for (const [index, key] of keys.entries()) {
    const expected = known[index]
    const choices = expected && key.includes(expected) ? [expected] : [...key]
    const kept = texts.length * choices.length > MOST_READINGS ? choices.slice(0, 1) : choices
    texts = texts.flatMap((text) => kept.map((choice) => text + choice))
  }
  return texts
}

/** The last ticket among the keys, since what comes before it is a prefix or a scan that failed. */
function ticketTexts(keys: string[], event: string): string[] {
  const text = likeliest(keys)
  const header = [...text.matchAll(HEADER)].at(-1)
  const anchor = text.lastIndexOf(event.slice(ANCHOR_START))
  const isAnchored = event !== '' && anchor > (header?.index ?? -1)
  const version = header?.[1] ?? '1'
  if (!header && !isAnchored) return []
  if (version !== '1' && !isAnchored) return [text.slice(header?.index)]

  const afterHeader = header ? header.index + header[0].length : 0
  const start = isAnchored ? anchor : afterHeader + text.slice(afterHeader).search(/[^:]|$/)
  const body = keys.slice(start, start + (BODY.exec(text.slice(start))?.[0].length ?? 0))
  const lost = isAnchored ? [...event.slice(0, ANCHOR_START)] : []
  return spellings([...lost, ...body], event).map((spelled) => `TURNOUT:${version}:${spelled}`)
}

/** Of several tickets, the signature tells which was meant. */
export type ScanReading =
  | { kind: 'ticket'; tickets: Ticket[] }
  | { kind: 'account'; account: AddressReading; text: string }
  | { kind: 'wrong-event' | 'other-version' | 'damaged' | 'not-a-ticket' }

/** A code that no layout has changed. In any other, a token's address could pass for a person's. */
const WALLET_CODE = /^((ethereum:|eip155:|https?:\/\/)[\w:/.@?&=#%-]+|([\w-]+:)?0x\w{40})$/i

/** The digits' row as Caps Lock leaves it on the layouts where it acts as Shift. */
const withRowShifted = (text: string): string =>
  text.replace(/[\d)!@#$%^&*(]/g, (key) => SHIFTED_DIGITS[Number(key)] ?? withDigits(key))

function readAccount(scan: Scan): ScanReading | undefined {
  const given = scan.map((text) => text.slice(-MAX_TICKET_LENGTH).trim())
  const codes = [...given, ...given.flatMap(usReadings).map(likeliest)]
    .map((text) => text.replaceAll(';', ':').replace(/^.{1,3}?(?=ethereum:|https:)|^\]Q\d/i, ''))
    .flatMap((text) => [text, withRowShifted(text)])
    .filter((text) => WALLET_CODE.test(text))
  // Layouts that agree on the letters can differ on the signs that make a link a token's transfer.
  const transfers = codes.filter((text) => /\/transfer\?/i.test(text))
  const texts = transfers.length > 0 ? transfers : [...codes, ...given]
  const text = texts.find((one) => readAddress(one).address) ?? codes[0] ?? ''
  const account = readAddress(text)
  return account.problem ? undefined : { kind: 'account', account, text }
}

/** Reads a scan under any keyboard layout. With no `eventId`, any event's ticket will do. */
export function readScan(scan: Scan, eventId?: Hex): ScanReading {
  const event = eventId ? eventSpelling(eventId) : ''
  const texts = new Set(ticketKeys(scan).flatMap((keys) => ticketTexts(keys, event)))
  const readings = [...texts].map(parseTicket)
  const all = readings.flatMap((reading) => (reading.ok ? [reading.ticket] : []))
  const tickets = all.filter((ticket) => !eventId || ticket.eventId === eventId)
  if (tickets.length > 0) return { kind: 'ticket', tickets }
  if (all.length > 0) return { kind: 'wrong-event' }
  const [first = parseTicket(scan[0] ?? '')] = readings
  if (!first.ok && first.problem !== 'not-a-ticket') return { kind: first.problem }
  return readAccount(scan) ?? { kind: 'not-a-ticket' }
}

/** Whether nothing more is to come, as far as can be told. A smart wallet's ticket has any length. */
export function looksWhole(scan: Scan): boolean {
  const bodies = ticketKeys(scan).flatMap((keys) => ticketTexts([...likeliest(keys)], ''))
  if (bodies.length === 0) return !!readAccount(scan)
  return bodies
    .map(parseTicket)
    .some((reading) => reading.ok && reading.ticket.signature.length === KEY_SIGNATURE_LENGTH)
}
