/** Something typed, or in a link, that the explorer cannot use. Its message is fit to show. */
export class BadInput extends Error {
  override name = 'BadInput'
}

/** Users' text inside a message. */
export function quote(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`
}

export function orBadInput<Value>(read: () => Value): Value | BadInput {
  try {
    return read()
  } catch (error) {
    if (error instanceof BadInput) return error
    throw error
  }
}
