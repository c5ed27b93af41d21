type Fits = (text: string) => boolean

const graphemes = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

/** The longest start of `text` that fits, and never less than one character. */
function longestStart(text: string, fits: Fits): string {
  let start = ''
  for (const grapheme of graphemes(text)) {
    if (start && !fits(start + grapheme)) break
    start += grapheme
  }
  return start
}

/** Breaks users' text into lines, at spaces where it can. What is left over becomes an ellipsis. */
export function fitText(text: string, maxLines: number, fits: Fits): string[] {
  const rest = text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  if (fits(rest)) return rest ? [rest] : []
  if (maxLines === 1) return [`${longestStart(rest, (start) => fits(`${start}…`)).trimEnd()}…`]
  const start = longestStart(rest, fits)
  const space = rest.lastIndexOf(' ', start.length)
  const line = space > 0 ? rest.slice(0, space) : start
  return [line, ...fitText(rest.slice(line.length), maxLines - 1, fits)]
}
