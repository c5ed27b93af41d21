import Database from 'libsql'

/**
 * Gives the function that unlocks, or throws `whenHeld`. SQLite's file lock ends with the process that
 * holds it, so `kill -9` leaves no stale one.
 */
export function lock(file: string, whenHeld: string): () => void {
  const database = new Database(file, { timeout: 500 })
  try {
    database.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE')
  } catch (cause) {
    database.close()
    if (!/locked|busy/i.test(String(cause))) throw cause
    throw new Error(whenHeld)
  }
  return () => database.close()
}
