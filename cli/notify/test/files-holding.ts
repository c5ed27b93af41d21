import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The files of a folder that hold the text, in any letter case. */
export function filesHolding(dir: string, text: string): string[] {
  return readdirSync(dir).filter((name) =>
    readFileSync(join(dir, name), 'latin1').toLowerCase().includes(text.toLowerCase()),
  )
}
