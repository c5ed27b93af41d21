import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { decodeText, writeJson } from '../files.ts'
import { lock } from '../lock.ts'
import { parseAddress } from '../options.ts'

const FORMAT = 1
const MARKER = 'turnout.json'
/** All that `--reset` removes. Anything else in the directory is not ours. */
const CONTENTS = ['chain', 'index', 'subgraph', 'notify', 'stack.json']

const address = z.string().transform(parseAddress)
const setupSchema = z.object({
  genesisTime: z.int(),
  contract: address,
  dollar: address,
  startBlock: z.int(),
})

/** What the first start put on the chain. */
export type Setup = z.output<typeof setupSchema>

export interface DataDir {
  path(name: 'chain' | 'index' | 'subgraph' | 'notify' | 'stack.json'): string
  /** Undefined until a first start has got far enough to be worth keeping. */
  setup: Setup | undefined
  saveSetup(setup: Setup): void
  release(): void
}

function readSetup(file: string): Setup | undefined {
  let version: unknown
  try {
    const marker = JSON.parse(decodeText(readFileSync(file)))
    version = marker.version
    if (version === FORMAT) return setupSchema.optional().parse(marker.setup)
  } catch (cause) {
    throw new Error(`${file} is damaged. --reset starts afresh.`, { cause })
  }
  throw new Error(
    `${file} has format ${version}, and this release reads format ${FORMAT}. --reset starts afresh.`,
  )
}

function prepare(dir: string, reset: boolean): Setup | undefined {
  const marker = join(dir, MARKER)
  const isOurs = existsSync(marker)
  const clash = !isOurs && CONTENTS.find((name) => existsSync(join(dir, name)))
  if (clash) {
    throw new Error(`${dir} holds "${clash}" but is no Turnout data directory. Choose another.`)
  }
  const setup = isOurs && !reset ? readSetup(marker) : undefined
  if (!setup) writeJson(marker, { version: FORMAT })
  for (const name of setup ? ['stack.json'] : CONTENTS) {
    rmSync(join(dir, name), { recursive: true, force: true })
  }
  return setup
}

/** Takes the directory for this process alone, creating or emptying it if need be. */
export function openDataDir(path: string, reset: boolean): DataDir {
  const dir = resolve(path)
  try {
    mkdirSync(dir, { recursive: true })
  } catch (cause) {
    throw new Error(`${dir} cannot be the data directory: ${(cause as Error).message}`, { cause })
  }
  const unlock = lock(
    join(dir, 'turnout.lock'),
    `Turnout is already running on ${dir}. Stop it, or use another --data-dir.`,
  )
  try {
    return {
      path: (name) => join(dir, name),
      setup: prepare(dir, reset),
      saveSetup: (setup) => writeJson(join(dir, MARKER), { version: FORMAT, setup }),
      release() {
        rmSync(join(dir, 'stack.json'), { force: true })
        unlock()
      },
    }
  } catch (error) {
    unlock()
    throw error
  }
}
