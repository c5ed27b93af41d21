import { keepPreviousData } from '@tanstack/react-query'
import { type Context, createContext, use, useMemo } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Names } from '@/domain/name-search.ts'
import type { Answers } from '@/domain/questions.ts'
import { useSync } from '@/graph/sync-state.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { useAccountName } from '../account/use-account-name.ts'
import { useCopy } from '../device-copy.ts'
import type { Role } from '../guests/use-role.ts'
import type { ListKeys } from '../keys/fit-keys.ts'
import { useListKeys } from '../keys/use-list-keys.ts'
import { useSource } from '../source.ts'
import { useChainRead, useRead } from '../use-read.ts'
import { openAllAnswers, openAllNames } from './open-notes.ts'
import { type Notes, readNotesAt } from './read-notes.ts'

/** What guests have told the hosts, as far as this visitor can read it. */
export interface GuestNotes {
  /** `closed`: the event takes no names, or the visitor may not read them. `locked`: the key is missing. */
  state: 'closed' | 'locked' | 'opening' | 'failed' | 'open'
  keys?: ListKeys
  sealed?: Notes['notes']
  /** False while a newer reading is on its way. */
  isCurrent?: boolean
  names?: Names
  answers?: ReadonlyMap<Hex, Answers>
}

export const GuestNotesContext: Context<GuestNotes> = createContext<GuestNotes>({ state: 'closed' })

/** For `GuestNotesContext`, at the block viewed. Door staff get the names alone. */
export function useGuestNotes(event: TurnoutEvent, role: Role | undefined): GuestNotes {
  const { id, form } = event
  const keys = useListKeys(event, role)
  const block = useBlockToRead({})
  const epoch = useSync(({ version, reorgs }) => (block === undefined ? version : reorgs))
  const asksChain = useSource({ eventId: id }) !== 'index'
  const live = useChainRead(
    ['notes', id, block, epoch, asksChain],
    () => readNotesAt(id, block, asksChain),
    { skip: !keys, placeholderData: keepPreviousData, meta: { inBackground: true } },
  )
  // A network that hangs must not keep the names from the door.
  const copy = useCopy('notes', id)
  const sealed = live.data ?? (block === undefined ? copy : undefined)
  const notes = sealed?.notes ?? new Map()

  const subject = [id, sealed?.changedAt, keys?.nameSeeds.join()]
  const names = useRead(
    ['names', ...subject],
    () => openAllNames(id, notes, keys?.nameSeeds ?? []),
    {
      skip: !keys || !sealed,
    },
  ).data
  const answers = useRead(
    ['answers', ...subject],
    () => openAllAnswers(id, notes, keys?.answerSeeds ?? []),
    { skip: !names || !keys?.hostKey || !form?.questions },
  ).data

  const isClosed = !form || !role || role === 'onlooker'
  const waiting = keys === null ? 'locked' : live.isError && !sealed ? 'failed' : 'opening'
  const state = isClosed ? 'closed' : names ? 'open' : waiting
  const isCurrent = !live.isFetching
  return useMemo(
    () => ({ state, keys: keys ?? undefined, sealed: sealed?.notes, isCurrent, names, answers }),
    [state, keys, sealed?.notes, isCurrent, names, answers],
  )
}

export interface GuestLabel {
  /** For a sentence: the guest's name, or else what the account is called. */
  name: string
  /** For a list, which says so where a guest gave no name. */
  title: string
  /** What the account is called, if `title` is something else. Names are not unique. */
  account?: string
}

/** `publicName` serves while the sealed names are not open. */
export function useGuestLabel(address: Hex, publicName?: string): GuestLabel {
  const { names } = use(GuestNotesContext)
  const account = useAccountName(address)
  const given = names ? names.get(address) : publicName
  const title = given ?? (names ? 'No name' : account)
  return { name: given ?? account, title, account: given || names ? account : undefined }
}
