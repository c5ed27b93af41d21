/** The bounds on one query. The first three are Graph Node's; it leaves the others open. */
export const LIMITS = {
  first: 1000,
  /** Brackets of any kind open at once in the text. */
  brackets: 50,
  /** Nested selections, fragments included. */
  depth: 255,
  requestBytes: 2 ** 20,
  /** Fields, once every fragment is expanded. */
  fields: 20_000,
  /** Values and characters in arguments, once every variable is put in. */
  argumentSize: 2 ** 22,
  /** Conditions in one `where`. A list given to `_in` counts as one. */
  conditions: 2000,
  /** Characters in the `text` of a full-text search. */
  searchLength: 1000,
  /** Entities read from the store. */
  rows: 200_000,
  answerLength: 64 * 2 ** 20,
  /** Checked between statements, since one cannot be interrupted. */
  milliseconds: 20_000,
} as const

/** Graph Node's cap on `skip` unless its operator sets one. */
export const DEFAULT_MAX_SKIP = 2 ** 32 - 1
