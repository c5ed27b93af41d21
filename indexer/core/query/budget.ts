import { LimitError } from './errors.ts'
import { LIMITS } from './limits.ts'

/** What one query has used of its limits. */
export class Budget {
  readonly #deadline = performance.now() + LIMITS.milliseconds
  #rows = 0
  #length = 0

  /** Counts what a statement gave. */
  spend(rows: number, length: number): void {
    this.#rows += rows
    this.#length += length
    if (this.#rows > LIMITS.rows) {
      throw new LimitError(
        `query reads more than the limit of \`${LIMITS.rows}\` entities. Use \`first\` to ask for fewer`,
      )
    }
    checkLength(this.#length)
    this.checkTime()
  }

  checkTime(): void {
    if (performance.now() > this.#deadline) throw new LimitError('Query timed out')
  }
}

export function checkLength(length: number): void {
  if (length <= LIMITS.answerLength) return
  throw new LimitError(
    `the result size of ${length} is larger than the allowed limit of ${LIMITS.answerLength}`,
  )
}
