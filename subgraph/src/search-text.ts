// `foldText` of src/domain/search-text.ts, from tables that the build makes of that file.
import {
  COMPOSED,
  DROPPED_UNLESS_COMPOSED,
  FIRST_PARTS,
  PARTS,
  RUN_RULES,
  RUN_STARTS,
  SECOND_PARTS,
} from '../generated/search-tables'

const NONE = -1
/** A rule's low three bits are this, or a number of parts. The rest is the shift, or where they are. */
const SHIFT = 7

// Hangul syllables are numbered by their lead, vowel and optional tail.
const FIRST_SYLLABLE = 0xac00
const FIRST_LEAD = 0x1100
const FIRST_VOWEL = 0x1161
const NO_TAIL = 0x11a7
const LEADS = 19
const VOWELS = 21
const TAILS = 28

/** The first index at which a sorted table holds `value` or more. */
function lowerBound(table: StaticArray<i32>, value: i32): i32 {
  let low = 0
  let high = table.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (table[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

function isBelow(index: i32, count: i32): bool {
  return index >= 0 && index < count
}

function composeHangul(first: i32, second: i32): i32 {
  const lead = first - FIRST_LEAD
  const vowel = second - FIRST_VOWEL
  if (isBelow(lead, LEADS) && isBelow(vowel, VOWELS)) {
    return FIRST_SYLLABLE + (lead * VOWELS + vowel) * TAILS
  }
  const syllable = first - FIRST_SYLLABLE
  const tail = second - NO_TAIL
  const lacksTail = isBelow(syllable, LEADS * VOWELS * TAILS) && syllable % TAILS === 0
  return lacksTail && tail > 0 && tail < TAILS ? first + tail : NONE
}

function compose(first: i32, second: i32): i32 {
  let at = lowerBound(SECOND_PARTS, second)
  for (; at < SECOND_PARTS.length && SECOND_PARTS[at] === second; at++) {
    if (FIRST_PARTS[at] === first) return COMPOSED[at]
  }
  return composeHangul(first, second)
}

function append(letters: i32[], part: i32): void {
  const last = letters.length - 1
  const letter = last < 0 ? NONE : compose(letters[last], part)
  if (letter !== NONE) letters[last] = letter
  else if (!DROPPED_UNLESS_COMPOSED.includes(part)) letters.push(part)
}

function textOf(letters: i32[]): string {
  const units: i32[] = []
  for (let at = 0; at < letters.length; at++) {
    const beyond = letters[at] - 0x10000
    if (beyond >= 0) units.push(0xd800 + (beyond >> 10))
    units.push(beyond >= 0 ? 0xdc00 + (beyond & 0x3ff) : letters[at])
  }
  return String.fromCharCodes(units)
}

export function foldText(text: string): string {
  const letters: i32[] = []
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)
    if (point > 0xffff) at++
    const rule = RUN_RULES[lowerBound(RUN_STARTS, point + 1) - 1]
    const kind = rule & 7
    const value = rule >> 3
    if (kind === SHIFT) append(letters, point + value)
    else for (let part = 0; part < kind; part++) append(letters, PARTS[value + part])
  }
  return textOf(letters)
}
