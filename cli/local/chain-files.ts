import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Hex } from 'viem'
import { writeAtomically } from '../files.ts'

export interface Call {
  method: string
  params?: unknown
}

/** Calls that changed the chain, and the block that was mined from them, if one was. */
export interface JournalEntry {
  calls: Call[]
  block?: { timestamp: number; hash: Hex }
}

/**
 * The chain on disk: numbered snapshots of anvil's state, each with a journal of what came after.
 * The previous pair stays, in case the newest snapshot is damaged.
 */
export class ChainFiles {
  constructor(private readonly folder: string) {}

  /** Newest first. */
  generations(): number[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : []
    return names
      .flatMap((name) => /^state-(\d+)\.json\.gz$/.exec(name)?.slice(1).map(Number) ?? [])
      .sort((a, b) => b - a)
  }

  readSnapshot(generation: number): Hex {
    return `0x${readFileSync(this.snapshotPath(generation), 'hex')}`
  }

  /** Gives the new generation, and removes all others but `previous`. */
  writeSnapshot(state: Hex, previous: number): number {
    const existing = this.generations()
    const generation = (existing[0] ?? 0) + 1
    rmSync(this.journalPath(generation), { force: true })
    writeAtomically(this.snapshotPath(generation), Buffer.from(state.slice(2), 'hex'))
    for (const old of existing.filter((other) => other !== previous)) {
      rmSync(this.snapshotPath(old))
      rmSync(this.journalPath(old), { force: true })
    }
    return generation
  }

  /** The entries up to the first that is unreadable, as the last is after a crash in mid-write. */
  readJournal(generation: number): { entries: JournalEntry[]; whole: boolean } {
    const path = this.journalPath(generation)
    const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : ['']
    const entries: JournalEntry[] = []
    try {
      for (const line of lines.slice(0, -1)) entries.push(JSON.parse(line))
    } catch {
      return { entries, whole: false }
    }
    return { entries, whole: lines.at(-1) === '' }
  }

  append(generation: number, entry: JournalEntry): void {
    appendFileSync(this.journalPath(generation), `${JSON.stringify(entry)}\n`)
  }

  private snapshotPath(generation: number): string {
    return join(this.folder, `state-${generation}.json.gz`)
  }

  private journalPath(generation: number): string {
    return join(this.folder, `journal-${generation}.jsonl`)
  }
}
