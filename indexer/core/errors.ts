export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const isMissingFile = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === 'ENOENT'
