import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseEmail, serviceLink } from './email-request.ts'

test.each([
  [' Ana.B+quiz@Guests.Example\n', 'Ana.B+quiz@guests.example'],
  ['Ana <ana@guests.example>', 'ana@guests.example'],
  ['mailto:ana@guests.example', 'ana@guests.example'],
  ['\u200bana＠guests．example', 'ana@guests.example'],
  ["o'neil@bücher.example", "o'neil@xn--bcher-kva.example"],
])('%j is read as %s', (typed, email) => {
  expect(parseEmail(typed)).toBe(email)
})

test.each([
  '',
  'ana',
  'ana@guests',
  'ana@192.0.2.1',
  'ana@guests..example',
  'a..b@guests.example',
  'a b@guests.example',
  'ana@guests.example/x',
  'a@guests.example, b@guests.example',
  'a@guests.example\r\nBcc: b@guests.example',
  '=?utf-8?q?b=40other.example?=@guests.example',
  'b%other.example@guests.example',
  'añа@guests.example',
  `${'a'.repeat(65)}@guests.example`,
])('%j is refused', (typed) => {
  expect(parseEmail(typed)).toBeUndefined()
})

test('what the app sends is what the service reads', () => {
  const typed = fc.tuple(
    fc.string({ maxLength: 2 }),
    fc.emailAddress(),
    fc.string({ maxLength: 1 }),
  )
  const isStable = (parts) => {
    const email = parseEmail(parts.join(''))
    return !email || (parseEmail(email) === email && !/[\s<>,;"]/.test(email))
  }
  fc.assert(fc.property(typed, isStable), { seed: 1 })
})

test('links go under the service’s path', () => {
  for (const url of ['https://a.example/mail', 'https://a.example/mail/']) {
    expect(serviceLink(url, 'status')).toBe('https://a.example/mail/status')
  }
})
