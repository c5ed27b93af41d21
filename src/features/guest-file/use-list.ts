import { useEffect, useMemo, useState } from 'react'
import { type GuestFile, GuestFileError, parseGuestList } from '@/domain/guest-file.ts'
import type { Hex } from '@/domain/hex.ts'
import { type Preview, previewList } from './preview.ts'

const TYPING_PAUSE_MS = 250

export interface ListReading {
  file?: GuestFile
  /** Why the text is no list. */
  error?: string
  /** Undefined until the contract has answered about this very text. */
  preview?: Preview
  /** The contract could not be asked. */
  unreachable?: boolean
  /** How much of a long list has been checked, from 0 to 1. */
  share?: number
  refresh: () => void
}

function parse(text: string, column: number | undefined): Pick<ListReading, 'file' | 'error'> {
  try {
    return { file: parseGuestList(text, column) }
  } catch (error) {
    if (error instanceof GuestFileError) return { error: error.message }
    throw error
  }
}

/** An undefined text is no list yet. */
export function useList(eventId: Hex, text: string | undefined, column?: number): ListReading {
  const [round, setRound] = useState(0)
  const request = useMemo(() => ({ text, column, round }), [text, column, round])
  const [answer, setAnswer] = useState<Omit<ListReading, 'refresh'> & { request: object }>()

  useEffect(() => {
    const { text, column } = request
    if (text === undefined) return
    const controller = new AbortController()
    const timer = setTimeout(async () => {
      const { file, error } = parse(text, column)
      const progress = {
        signal: controller.signal,
        onProgress: (share: number) => setAnswer({ request, share }),
      }
      const preview = file && (await previewList(eventId, file, progress).catch(() => undefined))
      if (controller.signal.aborted) return
      setAnswer({
        request,
        file,
        error,
        preview,
        unreachable: file && !preview,
      })
    }, TYPING_PAUSE_MS)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [eventId, request])

  return { ...(answer?.request === request && answer), refresh: () => setRound(round + 1) }
}
