import { type Document, isScalar, parseDocument, visit } from 'yaml'

const MAX_OPEN_BRACKETS = 1000

/** The library takes seconds to find out that a text is nested too deeply. */
function checkBrackets(text: string): void {
  let open = 0
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    open = Math.max(0, open + ('[{'.includes(bracket) ? 1 : -1))
    if (open > MAX_OPEN_BRACKETS) throw new Error('it is nested too deeply')
  }
}

/** The library's own check takes time by the square of a map's size. */
function checkKeys(document: Document): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const { key } of items) {
        const name = isScalar(key) ? key.value : key
        if (seen.has(name)) throw new Error(`the key \`${name}\` is given twice`)
        seen.add(name)
      }
    },
  })
}

/** Parses YAML that anyone may have written. Throws if it is not valid. */
export function readYaml(text: string, options: Parameters<typeof parseDocument>[1]): Document {
  checkBrackets(text)
  const document = parseDocument(text, { ...options, uniqueKeys: false, logLevel: 'error' })
  if (document.errors[0]) throw document.errors[0]
  checkKeys(document)
  return document
}
