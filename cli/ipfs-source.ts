import { readFileSync } from 'node:fs'
import { defaultPorts } from './ports.ts'

export const IPFS_DEFAULT_HELP = "default for a CID: the local stack's"

/** The IPFS API of the stack that was last started here with its default data directory. */
export function localIpfsUrl(): string {
  const usual = `http://127.0.0.1:${defaultPorts.ipfs}`
  try {
    return JSON.parse(readFileSync('.turnout/stack.json', 'utf8')).ipfsUrl ?? usual
  } catch {
    return usual
  }
}
