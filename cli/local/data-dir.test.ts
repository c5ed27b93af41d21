import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../test/turnout.ts'
import { openDataDir } from './data-dir.ts'

test("--reset refuses a folder that is someone else's", () => {
  const dir = scratchDir()
  mkdirSync(join(dir, 'subgraph'))
  expect(() => openDataDir(dir, true)).toThrow('is no Turnout data directory')
  expect(existsSync(join(dir, 'subgraph'))).toBe(true)
})

test.each([
  ['{"version":2}', 'has format 2'],
  ['{"version":1,"setup":{"gen', 'is damaged'],
])('a marker of %s stops the start, until --reset', (marker, message) => {
  const dir = scratchDir()
  writeFileSync(join(dir, 'turnout.json'), marker)
  expect(() => openDataDir(dir, false)).toThrow(message)
  const reset = openDataDir(dir, true)
  expect(reset.setup).toBeUndefined()
  reset.release()
})
