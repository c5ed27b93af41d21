// The subgraph's `Event.searchText` is folded by tables that the build makes from this file. A change
// here needs the subgraph to be deployed again.

/** Letters that Unicode does not take apart, and what people type for them. */
const PLAIN_LETTERS = new Map(
  'æae œoe øo łl đd ðd þth ħh ŧt ŋn əe ɛe ɔo ɓb ɗd ƙk ƴy یي ىي کك ٪%'
    .split(' ')
    .map((entry) => [entry.slice(0, 1), entry.slice(1)]),
)
/** Marks that writers may leave out. Those of Indic scripts, Thai and kana make other letters. */
const ACCENT =
  /(?![\u3099\u309a])(?=\p{M})[\p{sc=Zinh}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}]/u
/** Punctuation that is not read aloud, signs that are typed in its place, and what is invisible. */
const IGNORED = /(?![%٪#&@_\\])[\p{P}\p{Sk}\p{DI}\p{Cs}\0\u02b9-\u02bf\u0640\u2212]/u
/** Accents, except in these Cyrillic letters. */
export const BREVE_AND_DIAERESIS = '\u0306\u0308'
const OWN_LETTERS = 'йўї'
/** Keeps ligatures of whole phrases from multiplying a text's length. */
const MAX_PARTS = 4

function simplifyPart(part: string): string {
  if (BREVE_AND_DIAERESIS.includes(part)) return part
  if (ACCENT.test(part) || IGNORED.test(part)) return ''
  if (/[\s\p{Cc}]/u.test(part)) return ' '
  // Katakana becomes hiragana.
  if (/[ァ-ヶ]/.test(part)) return String.fromCharCode(part.charCodeAt(0) - 0x60)
  // By way of upper case, which joins ß with ss, ı with i and ς with σ.
  const lower = part.toLowerCase().toUpperCase().toLowerCase()
  return PLAIN_LETTERS.get(lower) ?? lower
}

/** One code point as its plainest parts. */
export function simplify(character: string): string {
  // An accent on its own, as in O´Brien, would come apart as a space and a mark.
  if (/\p{Sk}/u.test(character)) return ''
  const parts = [...character.normalize('NFKD')]
  const staysWhole = parts.length > MAX_PARTS || /[가-힣]/.test(character)
  return staysWhole ? character : parts.map(simplifyPart).join('')
}

/** The letter that two parts make, if any. Left apart, a search for か would find が. */
export function compose(first: string, second: string): string | undefined {
  const letter = (first + second).normalize()
  if (!first || [...letter].length > 1) return undefined
  return !BREVE_AND_DIAERESIS.includes(second) || OWN_LETTERS.includes(letter) ? letter : undefined
}

/** The text without case, accents or punctuation, as `subgraph/src/search-text.ts` gives it. */
export function foldText(text: string): string {
  const letters: string[] = []
  for (const part of [...text].map(simplify).join('')) {
    const letter = compose(letters.at(-1) ?? '', part)
    if (letter) letters[letters.length - 1] = letter
    else if (!BREVE_AND_DIAERESIS.includes(part)) letters.push(part)
  }
  return letters.join('')
}

/** The folded words of a search. `co-working` is two, so that it finds every way to write it. */
export function searchWords(query: string): string[] {
  const spaced = query.replace(/[\p{Dash},，、;/…]/gu, ' ')
  return foldText(spaced).split(' ').filter(Boolean)
}
