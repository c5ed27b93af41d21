import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { FileStoreReader, FileStoreWriter } from '../../../node/adapters/database.ts'
import type { ReaderOptions, StoreReader } from '../reader.ts'
import type { StoreDefinition } from '../types.ts'
import type { StoreWriter } from '../writer.ts'

/** A path for an index, removed when the test ends. */
export function scratchPath() {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-store-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'index.sqlite')
}

export function scratchStore(sdl: string, more: Partial<StoreDefinition> = {}) {
  const path = scratchPath()
  const definition = { deployment: 'QmTest', sdl, ...more }
  const closing = (store) => {
    onTestFinished(() => store.close())
    return store
  }
  const openWriter = (): StoreWriter => closing(new FileStoreWriter(path, definition))
  const openReader = (options?: ReaderOptions): StoreReader =>
    closing(new FileStoreReader(path, options))
  return { path, definition, writer: openWriter(), openWriter, openReader }
}
