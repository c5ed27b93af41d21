import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'

/** The content of every file in a folder, by its path. */
export function contents(folder: string): Record<string, string> {
  const paths = globSync('**', { cwd: folder, dot: true })
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
}

/** Gives a function that lists the files which have been written or removed since. */
export function watchFiles(folder: string): () => string[] {
  const stamps = () =>
    Object.fromEntries(
      globSync('**', { cwd: folder, dot: true }).map((path) => [
        path,
        statSync(join(folder, path)).ctimeMs,
      ]),
    )
  const before = stamps()
  return () => {
    const after = stamps()
    return Object.keys({ ...before, ...after })
      .filter((path) => before[path] !== after[path])
      .sort()
  }
}

export const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><circle cx="32" cy="32" r="30" fill="#f80"/><path d="M20 46h24l-5-16h5V18H20v12h5z" fill="#fff"/></svg>'

/** A PNG's width and height. */
export function pngSize(...path: string[]): number[] {
  const bytes = readFileSync(join(...path))
  return bytes.toString('latin1', 1, 4) === 'PNG'
    ? [16, 20].map((at) => bytes.readUInt32BE(at))
    : []
}
