import type { FailureReason } from './record.ts'

/** A failure whose message is already a sentence for the person. */
export class Failure extends Error {
  override name = 'Failure'

  constructor(
    readonly reason: FailureReason,
    message: string,
  ) {
    super(message)
  }
}
