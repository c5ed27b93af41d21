import type { Hex } from './hex.ts'
import { foldText, searchWords } from './search-text.ts'

export type Names = ReadonlyMap<Hex, string>

/** Folding is slow next to searching, so it is done once for each list of names. */
const folded = new WeakMap<Names, [Hex, string][]>()

/** Those whose name holds every word of the search, accents and case aside. */
export function searchNames(names: Names | undefined, query: string): Set<Hex> {
  const typed = query.trim()
  if (!names || !typed) return new Set()
  const entries =
    folded.get(names) ??
    Array.from(names, ([guest, name]): [Hex, string] => [guest, foldText(name)])
  folded.set(names, entries)
  const words = searchWords(typed)
  const fits = ([guest, name]: [Hex, string]): boolean =>
    words.length > 0
      ? words.every((word) => name.includes(word))
      : !!names.get(guest)?.includes(typed)
  return new Set(entries.filter(fits).map(([guest]) => guest))
}
