// The thread that writes large commits. It answers each with a `Receipt`, and ends on `null`.
import { parentPort, workerData } from 'node:worker_threads'
import { reasonOf } from '../../core/errors.ts'
import {
  type Database,
  openForWriting,
  WRITER_PRAGMAS,
  type Write,
} from '../../core/store/database.ts'
import { StoreError } from '../../core/store/types.ts'
import { openSqlite } from './database.ts'

/** What the commit thread says of a commit: `null`, or why it failed. */
export type Receipt = { readonly message: string; readonly isDamage: boolean } | null

let db: Database | undefined

function commit(writes: Write[]): Receipt {
  try {
    if (!db) {
      db = openForWriting(openSqlite(workerData))
      db.exec(WRITER_PRAGMAS)
    }
    db.write(writes)
    return null
  } catch (error) {
    return { message: reasonOf(error), isDamage: error instanceof StoreError }
  }
}

parentPort?.on('message', (writes: Write[] | null) => {
  if (writes) return parentPort?.postMessage(commit(writes))
  db?.close()
  parentPort?.close()
})
