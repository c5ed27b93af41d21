import { mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { Database, isBusy } from '../core/store/database.ts'
import type { Log } from '../core/types.ts'
import { openSqlite } from './adapters/database.ts'
import { readIfPresent, writeWhole } from './files.ts'

/** Covers the folder's layout, `subgraphs.json` and the records that the indexer keeps in a store. */
const VERSION = 1

/** The content of `subgraphs.json`. */
export interface Assignments {
  /** Each name's deployment, or `null` until it has one. */
  readonly names: Map<string, string | null>
  readonly paused: Set<string>
}

/** SQLite's file lock ends with its process, however that ends. */
function lock(folder: string): Database {
  const path = join(folder, 'lock')
  const database = new Database(openSqlite(path), 0)
  try {
    database.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE')
    return database
  } catch (error) {
    database.close()
    if (isBusy(error)) throw new Error(`Another indexer is using ${folder}`)
    // The file never has content, so whatever is in it can go.
    if (!readIfPresent(path)?.length) throw error
    writeWhole(path, '')
    return lock(folder)
  }
}

function parseAssignments(text: string): (Assignments & { version: unknown }) | undefined {
  try {
    const { version, names = {}, paused = [] } = JSON.parse(text)
    if (typeof version !== 'number') return undefined
    return { version, names: new Map(Object.entries(names)), paused: new Set(paused) }
  } catch {
    return undefined
  }
}

/** The folder that holds everything, for one indexer at a time. */
export class DataDir {
  readonly ipfs: string
  readonly #folder: string
  readonly #file: string
  readonly #lock: Database

  constructor(folder: string) {
    mkdirSync(join(folder, 'deployments'), { recursive: true })
    this.#folder = folder
    this.#file = join(folder, 'subgraphs.json')
    this.ipfs = join(folder, 'ipfs')
    this.#lock = lock(folder)
  }

  storePath(deployment: string): string {
    return join(this.#folder, 'deployments', `${encodeURIComponent(deployment)}.sqlite`)
  }

  read(log: Log): Assignments {
    const text = readIfPresent(this.#file)?.toString().trim()
    const stored = text === undefined ? undefined : parseAssignments(text)
    if (stored?.version === VERSION) return stored
    if (stored) {
      throw new Error(
        `${this.#file} has format version ${stored.version}, and this release reads version ${VERSION}. Use the release that wrote it, or another data directory`,
      )
    }
    if (text !== undefined) {
      renameSync(this.#file, `${this.#file}.damaged`)
      log('warn', `${this.#file} is damaged and was set aside. Its subgraphs need deploying again.`)
    }
    return { names: new Map(), paused: new Set() }
  }

  write({ names, paused }: Assignments): void {
    const content = { version: VERSION, names: Object.fromEntries(names), paused: [...paused] }
    writeWhole(this.#file, `${JSON.stringify(content, null, 2)}\n`)
  }

  release(): void {
    this.#lock.exec('ROLLBACK')
    this.#lock.close()
  }
}
