import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Hex, isHex } from 'viem'
import { z } from 'zod'
import { decodeText, writeJson } from '../files.ts'
import { rememberedFlags } from './flags.ts'

const FILE = 'deployment.json'
/** What a deployment writes into. */
const FOLDERS = ['site', 'subgraph', 'verify']

const hex = z.custom<Hex>(isHex).transform((value) => value.toLowerCase() as Hex)
const flagList = z.array(rememberedFlags.keyof()).optional()
const schema = z.looseObject({
  version: z.literal(1),
  chainId: z.int(),
  /** Written before the transaction is sent, so that a rerun finds it. */
  attempt: z
    .object({ contract: hex, sender: hex, nonce: z.int(), hash: hex, afterBlock: z.int() })
    .optional(),
  contract: hex.optional(),
  startBlock: z.int().optional(),
  /** The CID of the published manifest. */
  subgraph: z.string().optional(),
  queryUrl: z.string().optional(),
  /** Missing from the records of release 0.1.0. */
  flags: rememberedFlags.optional(),
  /** Flags that were given, and are not stored since they may hold a key. */
  withheld: flagList,
  /** Flags of a run that stopped before it wrote config.json. */
  unapplied: flagList,
})

/** What has been done so far. It holds no secret, and is meant to be kept. */
export type DeploymentRecord = z.output<typeof schema>

export type Attempt = NonNullable<DeploymentRecord['attempt']>

export function readRecord(folder: string): DeploymentRecord | undefined {
  const path = join(folder, FILE)
  if (!existsSync(path)) return undefined
  try {
    return schema.parse(JSON.parse(decodeText(readFileSync(path))))
  } catch (cause) {
    const [issue] = cause instanceof z.ZodError ? cause.issues : []
    const fault = issue ? `${issue.path.join('.')}: ${issue.message}` : 'it is not valid JSON'
    throw new Error(`${path} cannot be read (${fault}). Restore it, or use another --out.`)
  }
}

/** The folder's record, or a new one. Refuses a folder whose content it would overwrite. */
export function openRecord(folder: string, chainId: number): DeploymentRecord {
  const record = readRecord(folder)
  if (record && record.chainId !== chainId) {
    throw new Error(`${folder} holds a deployment to chain ${record.chainId}. Use another --out.`)
  }
  const clash = existsSync(folder) && readdirSync(folder).find((name) => FOLDERS.includes(name))
  if (!record && clash) {
    throw new Error(`${folder} holds "${clash}" but no ${FILE}. Use another --out.`)
  }
  return record ?? { version: 1, chainId }
}

export function saveRecord(folder: string, record: DeploymentRecord): void {
  writeJson(join(folder, FILE), record)
}
