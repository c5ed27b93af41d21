import { afterEach, expect, it, vi } from 'vitest'
import { currentRoute, siteLink } from './site-link.ts'

afterEach(() => vi.unstubAllGlobals())

it.each([
  ['/?fbclid=x#/?q=repair', '/#/?q=repair'],
  ['/?utm_source=a&utm_medium=b#/events/0x1', '/#/events/0x1'],
  ['/?block=5&q=other', '/#/'],
  ['/?#/new', '/#/new'],
  ['/club/index.html?gclid=x#/new', '/club/index.html#/new'],
  ['//club/?a#/new', '//club/#/new'],
  ['/#/?q=repair?utm_source=a&utm_medium=b', '/#/?q=repair'],
  ['/#/events/0x1&fbclid=x', '/#/events/0x1'],
  ['/#/events/0x1?utm_source=a&block=5&mc_cid=1', '/#/events/0x1?block=5'],
  ['/#/?q=%3Futm_source%3Da', '/#/?q=%3Futm_source%3Da'],
])('links from %s to %s', (opened, link) => {
  vi.stubGlobal('location', new URL(`https://user:secret@example.org${opened}`))
  expect(siteLink(currentRoute())).toBe(`https://example.org${link}`)
})
