import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import type { GraphProblem } from './problem.ts'
import type { BrowserIndexState } from './request.ts'

export interface BlockRef {
  number: number
  hash: Hex | undefined
  timestamp: number | undefined
}

export type Health = 'connecting' | 'ok' | 'behind' | 'failed' | 'unreachable'

export interface SyncState {
  health: Health
  /** What the last poll ran into. */
  problem?: GraphProblem
  /** The newest indexed block, set once the page shows it. */
  indexed?: BlockRef
  /** The newest block of the chain itself. */
  chainHead?: BlockRef
  /** The transaction of the newest log in the index. */
  lastTransaction?: Hex
  /** The oldest block kept, once the endpoint has refused an older one. */
  earliest?: number
  /** The gateway does not name that block, so `earliest` is only the one after the last refused. */
  earliestIsGuess?: boolean
  /** Set once the browser's index has been asked anything. */
  browserIndex?: BrowserIndexState
  /** Goes up whenever the present changes, or can be read again after an outage. */
  version: number
  /** Goes up whenever the past may have changed. */
  reorgs: number
}

export const useSync = create<SyncState>(() => ({ health: 'connecting', version: 0, reorgs: 0 }))

/** Whether the index cannot answer at all, so that pages must turn to the contract. */
export function isDown(health: Health): boolean {
  return health === 'failed' || health === 'unreachable'
}

/** Whether queries are waiting for the browser's index, which can take a while on a first visit. */
export function isIndexLoading({ browserIndex }: SyncState): boolean {
  return browserIndex?.phase === 'starting' || browserIndex?.phase === 'downloading'
}
