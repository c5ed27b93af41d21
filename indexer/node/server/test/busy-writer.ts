// Run in a thread. Writes blocks and reverts some, until the shared flag is set.

import { workerData } from 'node:worker_threads'
import { blockAt, commitBlock, put } from '../../../core/store/test/writes.ts'
import { FileStoreWriter } from '../../adapters/database.ts'

const { path, definition, stop, accounts } = workerData
const writer = new FileStoreWriter(path, definition)

for (let round = 1; Atomics.wait(stop, 0, 0, 2) === 'timed-out'; round++) {
  const head = writer.head()!.number
  if (round % 7 === 0) writer.revertTo(blockAt(head - 2))
  else {
    commitBlock(writer, head + 1, () => {
      for (let id = 0; id < accounts; id++) {
        put(writer, 'Account', id, { block: head + 1 })
        put(writer, 'Entry', `${head + 1} ${id}`, { account: String(id), block: head + 1 })
      }
    })
  }
}
writer.close()
