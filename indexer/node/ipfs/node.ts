import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { exporter, walkPath } from 'ipfs-unixfs-exporter'
import { type ImportCandidate, type ImportResult, importer } from 'ipfs-unixfs-importer'
import type { CID } from 'multiformats/cid'
import { parseContentPath } from '../../core/ipfs-path.ts'
import { readIfPresent, writeWhole } from '../files.ts'
import { Blocks, NotStoredError } from './blocks.ts'
import { download } from './remote.ts'

export interface AddOptions {
  readonly cidVersion?: 0 | 1
  readonly rawLeaves?: boolean
  readonly wrapWithDirectory?: boolean
}

const MAX_DOWNLOADS = 8
const RETRY_MS = 5000
const MAX_RETRY_MS = 600_000

/** Files by CID, as Kubo would name them. It joins no network, but can ask one other server. */
export class IpfsNode {
  /** Called whenever a file that was absent may now be here. */
  onArrival: () => void = () => {}
  readonly #folder: string
  readonly #blocks: Blocks
  readonly #remote: string | undefined
  readonly #stop = new AbortController()
  readonly #wanted = new Set<string>()
  readonly #queue: [path: string, attempt: number][] = []
  #downloads = 0

  constructor(folder: string, remote?: string) {
    this.#folder = folder
    this.#blocks = new Blocks(join(folder, 'blocks'))
    this.#remote = remote
  }

  async addAll(entries: ImportCandidate[], options: AddOptions = {}): Promise<ImportResult[]> {
    const { cidVersion = 0, rawLeaves = cidVersion === 1, wrapWithDirectory = false } = options
    const settings = { cidVersion, rawLeaves, wrapWithDirectory }
    const results: ImportResult[] = []
    for await (const result of importer(entries, this.#blocks, settings)) results.push(result)
    this.onArrival()
    return results
  }

  async add(content: Uint8Array): Promise<string> {
    return String((await this.addAll([{ content }]))[0]?.cid)
  }

  /** Throws a `NotStoredError` if the file is neither here nor on the other server. */
  async cat(link: string): Promise<Uint8Array> {
    const path = checked(link)
    const stored = await this.#stored(path)
    if (stored) return stored
    if (!this.#remote) throw new NotStoredError(`${path} is not stored on this IPFS node`)
    const bytes = await download(this.#remote, path, this.#stop.signal).catch((error: Error) => {
      throw new NotStoredError(error.message)
    })
    writeWhole(this.#copyOf(path), bytes)
    this.onArrival()
    return bytes
  }

  /** The file if it is here. If not, the other server is asked for it until it comes. */
  async want(path: string): Promise<Uint8Array | undefined> {
    const stored = await this.#stored(path)
    if (!stored && this.#remote && !this.#wanted.has(path)) {
      this.#wanted.add(path)
      this.#enqueue(path, 0)
    }
    return stored
  }

  /** The encoded block at the end of a path. */
  async block(link: string): Promise<Uint8Array> {
    return Buffer.concat([...this.#blocks.get(await this.#resolve(checked(link)))])
  }

  close(): void {
    this.#queue.length = 0
    this.#stop.abort()
  }

  async #resolve(path: string): Promise<CID> {
    let last: CID | undefined
    for await (const { cid } of walkPath(path, this.#blocks)) last = cid
    if (!last) throw new NotStoredError(`${path} was not found`)
    return last
  }

  async #stored(path: string): Promise<Uint8Array | undefined> {
    try {
      const entry = await exporter(await this.#resolve(path), this.#blocks)
      if (entry.type === 'file' || entry.type === 'raw' || entry.type === 'identity') {
        return await buffer(entry.content())
      }
    } catch {
      // A missing block, a name that the folder lacks and an unknown codec all mean: not here.
    }
    return readIfPresent(this.#copyOf(path))
  }

  #copyOf(path: string): string {
    return join(this.#folder, 'downloads', createHash('sha256').update(path).digest('hex'))
  }

  #enqueue(path: string, attempt: number): void {
    this.#queue.push([path, attempt])
    if (this.#downloads < MAX_DOWNLOADS) void this.#drain()
  }

  async #drain(): Promise<void> {
    this.#downloads++
    for (let next = this.#queue.shift(); next; next = this.#queue.shift()) {
      const [path, attempt] = next
      try {
        await this.cat(path)
        this.#wanted.delete(path)
      } catch {
        const delay = Math.min(RETRY_MS * 2 ** attempt, MAX_RETRY_MS)
        void sleep(delay, undefined, { ref: false }).then(() => {
          if (!this.#stop.signal.aborted) this.#enqueue(path, attempt + 1)
        })
      }
    }
    this.#downloads--
  }
}

function checked(link: string): string {
  const path = parseContentPath(link)
  if (path) return path
  throw new Error(`invalid path "${link}": it does not start with a CID`)
}
