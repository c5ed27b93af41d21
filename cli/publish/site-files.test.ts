import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { built } from '../built.ts'
import { readJson } from '../test/other-chain.ts'
import { contents, LOGO, pngSize, watchFiles } from '../test/site-files.ts'
import { scratchDir } from '../test/turnout.ts'
import { writeApp } from './app-files.tsx'
import { writeBrand } from './brand.ts'
import { parseLogo } from './logo.ts'
import { drawable } from './preview-image.tsx'
import { updateSite } from './site-update.ts'
import { localIsoTime } from './structured-data.ts'

const write = (folder, site) =>
  updateSite(folder, async (update) => writeApp(update, await writeBrand(update, site)))

test('the brand is in the first paint, the title and the icons, and goes with its fields', async () => {
  const folder = scratchDir()
  await write(folder, {})
  const unbranded = contents(folder)
  const left = Object.keys(contents(built('app'))).filter((path) => !(path in unbranded))
  expect(left).toEqual(['robots.txt'])
  writeFileSync(join(folder, 'logo.svg'), LOGO)
  await write(folder, {
    name: 'Rook & <Pawn>',
    headline: '$& "Play"',
    logo: 'logo.svg',
    accent: '#0f6b5c',
  })

  const { 'index.html': html, 'sw.js': worker } = contents(folder)
  const [head, body] = html.split('<body>')
  expect(head).toContain('<title>Rook &amp; &lt;Pawn&gt;</title>')
  expect(head).toContain('--color-accent:#0f6b5c')
  expect(body).toMatch(/logo\.svg.*Rook &amp; &lt;Pawn&gt;.*<h1[^>]*>\$&amp; &quot;Play&quot;/s)
  expect(worker).not.toBe(unbranded['sw.js'])
  const { name, icons } = readJson(folder, 'manifest.json')
  expect(name).toBe('Rook & <Pawn>')
  expect(icons.map(({ src }) => pngSize(folder, src).join('x'))).toEqual([
    '192x192',
    '512x512',
    '512x512',
  ])

  await write(folder, {})
  expect(contents(folder)).toEqual({ ...unbranded, 'logo.svg': LOGO })
})

test('an earlier release’s assets go, and the organiser’s files and fields stay', async () => {
  const folder = scratchDir()
  const theirs = { 'assets/my-tracking.js': '1', 'icon.svg': LOGO, CNAME: 'club.example' }
  const earlier = {
    'assets/app-0ld0ld0l.js': '',
    'sw.js': 'var R={files:["assets/app-0ld0ld0l.js","icon.svg"]}',
    'manifest.json': '\ufeff{"display":"standalone"}',
  }
  mkdirSync(join(folder, 'assets'))
  for (const [path, text] of Object.entries({ ...theirs, ...earlier })) {
    writeFileSync(join(folder, path), text)
  }
  const { removed } = await write(folder, { accent: '#0f6b5c' })
  expect(removed).toEqual(['assets/app-0ld0ld0l.js'])
  expect(contents(folder)).toMatchObject(theirs)
  expect(readJson(folder, 'manifest.json')).toMatchObject({
    name: 'Turnout',
    display: 'standalone',
  })

  writeFileSync(
    join(folder, 'assets/turnout-files.json'),
    '{"version":1,"files":["assets/my-tracking.js"]}',
  )
  expect((await write(folder, {})).removed).toEqual(['assets/my-tracking.js'])
})

test('an update shows whole or not at all, and two cannot run at once', async () => {
  const folder = scratchDir()
  writeFileSync(join(folder, 'old'), 'old')
  const changed = watchFiles(folder)
  const failing = updateSite(folder, async (update) => {
    update.write('old', 'new')
    update.write('e/new', 'new')
    await expect(updateSite(folder, async () => {})).rejects.toThrow('Another turnout command')
    expect(readFileSync(join(folder, 'old'), 'utf8')).toBe('old')
    throw new Error('The disk is full.')
  })
  await expect(failing).rejects.toThrow('The disk is full.')
  expect(changed()).toEqual([])
})

test.each([
  ['RIFF0000WEBP', 'must be a PNG, JPEG or SVG'],
  ['\x89PNG\r\n\x1a\ncut short', 'damaged or empty'],
  ['<svg><circle', 'damaged or empty'],
  [`${LOGO}${' '.repeat(1_000_000)}`, 'over 1 MB'],
])('logo %#, which cannot be used, is refused', async (content, reason) => {
  await expect(parseLogo(Buffer.from(content, 'latin1'), 'logo')).rejects.toThrow(reason)
})

test('an SVG logo may begin as editors write it', async () => {
  const exported = `\ufeff<?xml version="1.0"?>\r\n<!-- An editor -->\r\n${LOGO}`
  expect(await parseLogo(Buffer.from(exported), 'logo')).toMatchObject({ extension: 'svg' })
})

test.each([
  ['Cafe\u0301 Łódź, Вечер, Tiệc, Γιορτή ©', 'Café Łódź, Вечер, Tiệc, Γιορτή ©'],
  ['🎉 Party 👩‍👩‍👧 ℹ️ 1️⃣ 🇵🇹', 'Party 1'],
  ['Go 囲碁の会', ''],
])('a preview draws %s as "%s"', (text, drawn) => {
  expect(drawable(text)).toBe(drawn)
})

test.each([
  ['UTC', '2030-01-01T00:00:00+00:00'],
  ['Asia/Kathmandu', '2030-01-01T05:45:00+05:45'],
  ['America/St_Johns', '2029-12-31T20:30:00-03:30'],
])('a time in %s carries its offset', (zone, written) => {
  expect(localIsoTime(Date.UTC(2030, 0) / 1000, zone)).toBe(written)
})
