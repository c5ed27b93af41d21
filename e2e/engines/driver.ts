import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The little that each browser must offer. `Tab` builds the rest on it. */
export interface Driver {
  open(url: string): Promise<unknown>
  /** Gives an expression's value, awaited. */
  evaluate(expression: string): Promise<unknown>
  click(x: number, y: number): Promise<unknown>
  /** Real key presses. `\n` is Enter. */
  type(text: string): Promise<unknown>
  /** The window as a PNG. */
  screenshot(): Promise<Uint8Array>
  close(): Promise<unknown>
}

export const WINDOW = { width: 1280, height: 1000 }
/** Nothing listens here, so a browser that is given it as its proxy reaches only loopback. */
export const DEAD_PROXY = { host: '127.0.0.1', port: 9 }

/** The path in the environment variable, or else of the first of the commands that is installed. */
export function findProgram(variable: string, commands: string[], packages: string): string {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const given = process.env[variable]
  const paths = given ? [given] : commands.flatMap((name) => folders.map((at) => join(at, name)))
  const found = paths.find(existsSync)
  if (found) return found
  throw new Error(
    `${given ?? commands[0]} was not found. On Debian, "apt-get install ${packages}" installs it. Or set ${variable} to its path, or run the other browser alone with --project.`,
  )
}
