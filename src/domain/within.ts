/** The answer, or undefined if it fails or is not there in time. */
export function within<Answer>(ms: number, asked: Promise<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms, undefined)
    asked.then(resolve, () => resolve(undefined))
  })
}
