/** A mapping did something that fails every time that it runs. */
export class MappingError extends Error {
  override name = 'MappingError'
}

/** A mapping was stopped for what Graph Node counts as not deterministic, such as a time limit. */
export class CutOffError extends Error {
  override name = 'CutOffError'
}

/** A handler cannot finish now, through no fault of its own. Its block will run again. */
export class Interrupted extends Error {
  override name = 'Interrupted'
}
