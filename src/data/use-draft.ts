import { useState } from 'react'
import { deviceStorage } from '@/domain/storage.ts'

const drafts = deviceStorage<Record<string, unknown>>('draft', 1)

export interface DraftState<Fields> {
  /** Undefined until something is typed. */
  saved: Partial<Fields> | undefined
  /** The browser refused to store it, so a reload would lose it. */
  volatile: boolean
  save: (fields: Partial<Fields>) => void
  discard: () => void
}

function restore<Fields>(name: string): Partial<Fields> | undefined {
  const texts = Object.entries(drafts.get(name) ?? {}).filter(([, v]) => typeof v === 'string')
  return texts.length > 0 ? (Object.fromEntries(texts) as Partial<Fields>) : undefined
}

/** Text fields that are stored at every keystroke. `name` must not change while mounted. */
export function useDraft<Fields extends Record<keyof Fields, string>>(
  name: string,
): DraftState<Fields> {
  const [state, setState] = useState(() => ({ saved: restore<Fields>(name), volatile: false }))
  return {
    ...state,
    save: (saved) => setState({ saved, volatile: !drafts.set(name, saved) }),
    discard() {
      drafts.remove(name)
      setState({ saved: undefined, volatile: false })
    },
  }
}
