// Rust's debug notation for text, in which Graph Node quotes what it refuses.
const NAMED: Readonly<Record<string, string>> = { '\0': '0', '\t': 't', '\n': 'n', '\r': 'r' }
const UNPRINTABLE = /(?! )[\p{C}\p{Z}\p{Grapheme_Extend}]/u

function quoted(text: string, quote: string): string {
  const escaped = [...text].map((character) => {
    if (character === quote || character === '\\') return `\\${character}`
    if (!UNPRINTABLE.test(character)) return character
    return `\\${NAMED[character] ?? `u{${character.codePointAt(0)?.toString(16)}}`}`
  })
  return quote + escaped.join('') + quote
}

export const rustString = (text: string): string => quoted(text, '"')
export const rustChar = (character: string): string => quoted(character, "'")
