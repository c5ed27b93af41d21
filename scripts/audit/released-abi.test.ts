import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { releasedDataDir } from '../../cli/test/released.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'

test("the contract's ABI has every released function, log and error unchanged, and more", () => {
  const folder = releasedDataDir()
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const released: unknown[] = JSON.parse(
    readFileSync(join(folder, 'subgraph/Turnout/Turnout.json'), 'utf8'),
  )

  expect(released).toContainEqual(expect.objectContaining({ name: 'rsvp' }))
  for (const item of released) expect(turnoutAbi).toContainEqual(item)
  expect(turnoutAbi.length).toBeGreaterThan(released.length)
})
