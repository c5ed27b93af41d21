import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { lock } from '../lock.ts'

/** Inside the site's folder, since a file can be renamed only within one file system. */
const STAGING = '.publishing'

export interface SiteChanges {
  written: string[]
  removed: string[]
}

/** Changes to a site's folder, none of which shows until all are ready. Paths use `/`. */
export interface SiteUpdate {
  folder: string
  /** What the folder has now. */
  read(path: string): Buffer | undefined
  has(path: string): boolean
  /** Files appear in the order of these calls, so write a file before the one that names it. */
  write(path: string, content: string | Uint8Array): void
  /** Files go after all have been written. */
  remove(path: string): void
}

function startUpdate(
  folder: string,
  stage: (content: Buffer, index: number) => void,
): { update: SiteUpdate; changes: SiteChanges } {
  const changes: SiteChanges = { written: [], removed: [] }
  const has = (path: string): boolean =>
    statSync(join(folder, path), { throwIfNoEntry: false })?.isFile() ?? false
  const read = (path: string): Buffer | undefined =>
    has(path) ? readFileSync(join(folder, path)) : undefined
  const update: SiteUpdate = {
    folder,
    read,
    has,
    write(path, content) {
      const bytes = Buffer.from(content)
      if (read(path)?.equals(bytes)) return
      stage(bytes, changes.written.length)
      changes.written.push(path)
    },
    remove(path) {
      if (has(path)) changes.removed.push(path)
    },
  }
  return { update, changes }
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true })
  for (let above = dirname(path); above !== '.'; above = dirname(above)) {
    if (readdirSync(join(folder, above)).length > 0) return
    rmdirSync(join(folder, above))
  }
}

/** What `updateSite` would change. */
export async function previewUpdate(
  folder: string,
  prepare: (update: SiteUpdate) => Promise<void>,
): Promise<SiteChanges> {
  const { update, changes } = startUpdate(folder, () => {})
  await prepare(update)
  return changes
}

/**
 * If `prepare` throws, nothing changes. Each file is then replaced in one step, and a file whose
 * content is the same is not touched.
 */
export async function updateSite(
  folder: string,
  prepare: (update: SiteUpdate) => Promise<void>,
): Promise<SiteChanges> {
  const staging = join(folder, STAGING)
  const staged = (index: number): string => join(staging, String(index))
  mkdirSync(staging, { recursive: true })
  const unlock = lock(join(staging, 'lock'), `Another turnout command is writing to ${folder}.`)
  try {
    const { update, changes } = startUpdate(folder, (content, index) =>
      writeFileSync(staged(index), content, { flush: true }),
    )
    await prepare(update)
    for (const path of changes.written) mkdirSync(dirname(join(folder, path)), { recursive: true })
    for (const [index, path] of changes.written.entries()) {
      renameSync(staged(index), join(folder, path))
    }
    for (const path of changes.removed) removeWithEmptyFolders(folder, path)
    return changes
  } finally {
    unlock()
    rmSync(staging, { recursive: true, force: true })
  }
}
