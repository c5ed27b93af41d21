import fc from 'fast-check'
import { expect, it } from 'vitest'
import { webLink } from './web-link.ts'

it('reads a web address in any case, with space around it', () => {
  expect(webLink(' HTTPS://Example.org/a?b#c ')?.href).toBe('https://example.org/a?b#c')
})

it.each([
  'javascript:alert(1)',
  'java\nscript:alert(1)//https://example.org',
  'data:text/html,x',
  '//example.org',
  '#/new',
  'https://',
  'https://bank.example@evil.example',
  'https://example.org and then left',
])('refuses %j', (text) => {
  expect(webLink(text)).toBeUndefined()
})

it('gives http, https or nothing for any text', () => {
  const scheme = fc.constantFrom('', 'http://', 'https://', 'javascript:', 'blob:https://')
  fc.assert(
    fc.property(scheme, fc.string({ unit: 'binary-ascii' }), (start, rest) => {
      expect(['http:', 'https:', undefined]).toContain(webLink(start + rest)?.protocol)
    }),
    { seed: 1, numRuns: 500 },
  )
})
