import fc from 'fast-check'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it } from 'vitest'
import { Description } from './Description.tsx'

const render = (text) => renderToStaticMarkup(createElement(Description, { text }))
const linksIn = (text) =>
  [...render(text).matchAll(/<a href="([^"]*)"/g)].map(([, href]) => href.replaceAll('&amp;', '&'))

it.each([
  ['[the call](www.example.org/call)', 'https://www.example.org/call'],
  ['[the call](example.org/call?a=1&b=2#c)', 'https://example.org/call?a=1&b=2#c'],
  ['[the call]( Example.ORG "Join")', 'https://example.org/'],
  ['[the call](example.org:8443/call)', 'https://example.org:8443/call'],
  ['[the call](//example.org/call)', 'https://example.org/call'],
  ['[the call](https:/example.org)', 'https://example.org/'],
  ['[the call](https//example.org)', 'https://example.org/'],
  ['[the call](http://https://example.org)', 'https://example.org/'],
  ['[the call](bücher.example/ü)', 'https://xn--bcher-kva.example/%C3%BC'],
  ['[the call](<www.example.org/a b>)', 'https://www.example.org/a%20b'],
  ['[the call][1]\n\n[1]: www.example.org/call', 'https://www.example.org/call'],
  ['[the call] (www.example.org/call)', 'https://www.example.org/call'],
  ['(the call)[www.example.org/call]', 'https://www.example.org/call'],
  ['[www.example.org/call](here)', 'https://www.example.org/call'],
  ['[www.example.org](https://example.org/call)', 'https://example.org/call'],
  ['![map](www.example.org/map.png)', 'https://www.example.org/map.png'],
  ['<www.example.org/call>', 'https://www.example.org/call'],
  ['<a href="https://example.org/call">the call</a>', 'https://example.org/call'],
  ['Join at meet.example.com/abc-defg.', 'https://meet.example.com/abc-defg'],
  ['See www.example.berlin, or ask', 'https://www.example.berlin/'],
  ['(on example.xyz)', 'https://example.xyz/'],
  ['t.me/example', 'https://t.me/example'],
  ['**example.org/a_b**', 'https://example.org/a_b'],
  ['_see example.org/a_', 'https://example.org/a'],
  ['https://example.org/d/1-_ab_-c/__init__', 'https://example.org/d/1-_ab_-c/__init__'],
  ['“https://example.org/Go_(game)”', 'https://example.org/Go_(game)'],
  ['详情：https://example.org/call。谢谢', 'https://example.org/call'],
  [`${'*'.repeat(900)} www.example.org`, 'https://www.example.org/'],
  ['Write to ada@example.org.', 'mailto:ada@example.org'],
  ['[write](ada@example.org)', 'mailto:ada@example.org'],
  ['[write](mailto:ada@example.org?attach=/a&subject=Hi)', 'mailto:ada@example.org?subject=Hi'],
  ['[ring](tel:+1-555-0100)', 'tel:+15550100'],
])('links %j', (text, href) => {
  expect(linksIn(text)).toEqual([href])
})

it.each([
  '[a](javascript:alert(1))',
  '[a](JaVa&#x53;cript:alert(1)//example.org)',
  '[a](javascript://example.org/%0Aalert(1))',
  '[a][1]\n\n[1]: vbscript:example.org',
  '[a](data:text/html,example.org)',
  '[a](file:///example.org)',
  '[a](ethereum:0x1111111111111111111111111111111111111111@1)',
  '[a](bank.example:pin@evil.example)',
  'https://bank.com@evil.com/a',
  '[a](tel:*21*5550100#)',
  '[a](#/new) [b](/about.html) [c](./a.org) [d](agenda.pdf) [e](name.eth) [f](192.168.0.1)',
  'Node.js, README.md, v1.2.3, e.g. at 7.pm in Av.de Mayo. Come early.It fills up.',
  '`example.org`',
])('makes no link of %j', (text) => {
  expect(linksIn(text)).toEqual([])
})

it('keeps the words of a link that it refuses, and the underscores of an address in code', () => {
  expect(render('[the call](javascript:x) `example.org/a_b`')).toMatch(/the call .*org\/a_b</)
})

it('links to nothing but pages, mail and phones, whatever is written', () => {
  const pieces = '[a]( ) < > javascript: data: https: // www. example.org @ : \\ &#9; _ %0A'.split(
    ' ',
  )
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, ' ')), (parts) => {
      for (const href of linksIn(`[a](${parts.join('')})`)) {
        expect(href).toMatch(/^(https?:\/\/[^@/]+\/|mailto:|tel:)/)
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})
