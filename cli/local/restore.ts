import { RpcError, rpc } from '../rpc.ts'
import { readBlock } from './blocks.ts'
import type { Call, ChainFiles, JournalEntry } from './chain-files.ts'

export interface Restored {
  generation: number
  /** How many calls and blocks the journal holds. */
  journalled: number
  /** False if the chain is not just what that generation's files say, so needs a new snapshot. */
  exact: boolean
}

async function replayCall(url: string, { method, params }: Call): Promise<void> {
  try {
    await rpc(url, method, params)
  } catch (error) {
    if (method !== 'eth_sendTransaction') throw error
    // The sender was impersonated, which a snapshot does not remember.
    const [{ from }] = params as [{ from: string }]
    await rpc(url, 'anvil_impersonateAccount', [from])
    await rpc(url, method, params)
    await rpc(url, 'anvil_stopImpersonatingAccount', [from])
  }
}

/** Mines each block again at its own time, which gives it the same hash. */
async function replay(url: string, entries: JournalEntry[]): Promise<boolean> {
  let exact = true
  const noteRefusal = (error: unknown): void => {
    if (!(error instanceof RpcError)) throw error
    exact = false
  }
  await rpc(url, 'evm_setAutomine', [false])
  for (const { calls, block } of entries) {
    if (block) await rpc(url, 'evm_setNextBlockTimestamp', [block.timestamp]).catch(noteRefusal)
    for (const call of calls) await replayCall(url, call).catch(noteRefusal)
    if (block) await rpc(url, 'evm_mine')
  }
  await rpc(url, 'evm_setAutomine', [true])
  const last = entries.findLast(({ block }) => block)?.block
  return exact && (!last || last.hash === (await readBlock(url, 'latest')).hash)
}

/** Loads the newest snapshot that anvil accepts, and replays its journal. */
export async function restoreChain(
  url: string,
  files: ChainFiles,
  warn: (message: string) => void,
): Promise<Restored> {
  for (const [age, generation] of files.generations().entries()) {
    try {
      await rpc(url, 'anvil_loadState', [files.readSnapshot(generation)])
    } catch (error) {
      if (error instanceof RpcError) continue
      throw error
    }
    const { entries, whole } = files.readJournal(generation)
    const replayed = await replay(url, entries)
    if (age > 0) warn('The saved chain was damaged, so its previous copy was loaded.')
    else if (!whole) warn("The end of the chain's journal was unreadable and has been dropped.")
    return {
      generation,
      journalled: entries.reduce((sum, { calls }) => sum + 1 + calls.length, 0),
      exact: age === 0 && whole && replayed,
    }
  }
  throw new Error('The saved chain is damaged or missing. --reset starts afresh.')
}
