import { type Context, createContext, use } from 'react'

/** The block the page is viewed at. Undefined is the present. */
export const ViewedBlock: Context<number | undefined> = createContext<number | undefined>(undefined)

export interface ReadOptions {
  /** Overrides the block the page is viewed at. */
  at?: number | 'present'
  skip?: boolean
}

export function useBlockToRead({ at }: ReadOptions): number | undefined {
  const viewed = use(ViewedBlock)
  return at === 'present' ? undefined : (at ?? viewed)
}
