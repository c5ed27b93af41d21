// PostgreSQL's `ts_rank` and `ts_rank_cd`, for words that all have the same weight.
import { compareUtf8 } from '../bytes.ts'
import type { Ranking } from '../schema/model.ts'
import type { Positions } from './lexemes.ts'
import { matches, occurrences } from './match.ts'
import type { Term, TextQuery } from './parse-query.ts'

// Ranks are 32-bit floats there, and those that round to the same one are ordered by id.
const { fround } = Math
const WEIGHT = fround(0.1)
/** The sum of 1/n² over every n. */
const LIMIT = 1.64493406685
const MAX_NEAR = 100

function termsOf(query: TextQuery): Term[] {
  if (query.kind === 'term') return [query]
  return query.kind === 'not' ? termsOf(query.operand) : [query.left, query.right].flatMap(termsOf)
}

/** Each further occurrence of a word counts for less. */
function byFrequency(terms: readonly Term[], text: Positions): number {
  let rank = 0
  for (const places of terms.flatMap((term) => occurrences(term, text))) {
    const sum = places.reduce((total, _, at) => fround(total + fround(WEIGHT / (at + 1) ** 2)), 0)
    rank = fround(rank + fround(fround(WEIGHT + sum) - WEIGHT) / LIMIT)
  }
  return fround(rank / terms.length)
}

/** Each pair of different words counts, and for more the nearer they are. */
function byNearness(terms: readonly Term[], text: Positions): number {
  const earlier: (readonly number[])[] = []
  let rank = 0
  for (const term of terms) {
    const found = occurrences(term, text)
    const gaps = found.flatMap((places) =>
      earlier.flatMap((others) =>
        places.flatMap((place) => others.map((other) => Math.abs(place - other))),
      ),
    )
    for (const gap of gaps.filter(Boolean)) {
      const nearness = gap > MAX_NEAR ? 1e-30 : 1 / (1.005 + 0.05 * Math.exp(gap / 1.5 - 2))
      const share = fround(Math.sqrt(fround(fround(WEIGHT * WEIGHT) * fround(nearness))))
      rank = rank === 0 ? share : fround(1 - (1 - rank) * (1 - share))
    }
    earlier.push(found.at(-1) ?? [])
  }
  return rank
}

function rank(query: TextQuery, text: Positions): number {
  const terms = [...new Map(termsOf(query).map((term) => [term.lexeme, term])).values()]
  terms.sort((a, b) => compareUtf8(a.lexeme, b.lexeme))
  const needsAll = (query.kind === 'and' || query.kind === 'phrase') && terms.length > 1
  if (text.size === 0) return 0
  return needsAll ? byNearness(terms, text) || 1e-20 : byFrequency(terms, text)
}

/** Each shortest stretch that matches counts, and for less the more other words are in it. */
function proximityRank(query: TextQuery, text: Positions): number {
  const terms = termsOf(query).filter(({ isUnmatchable }) => !isUnmatchable)
  const found = new Set(terms.flatMap((term) => occurrences(term, text)))
  const words = [...text]
    .flatMap(([lexeme, places]) =>
      found.has(places) ? places.map((place) => ({ lexeme, place })) : [],
    )
    .sort((a, b) => a.place - b.place)
  /** Takes in one word after another until they match, and gives the index of the last. */
  const reach = (from: number, step: 1 | -1): number | undefined => {
    const stretch = new Map<string, number[]>()
    for (let at = from, word = words[at]; word; at += step, word = words[at]) {
      stretch.set(word.lexeme, [...(stretch.get(word.lexeme) ?? []), word.place])
      if (matches(query, stretch)) return at
    }
    return undefined
  }
  let sum = 0
  for (let next = 0, last = reach(0, 1); last !== undefined; last = reach(next, 1)) {
    const first = reach(last, -1) ?? -1
    if (first >= next) {
      const others = (words[last]?.place ?? 0) - (words[first]?.place ?? 0) - (last - first)
      sum += WEIGHT / (1 + others)
    }
    next = Math.max(first, next) + 1
  }
  return fround(sum)
}

export const RANKS: Readonly<Record<Ranking, typeof rank>> = { rank, proximityRank }
