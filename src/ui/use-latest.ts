import { useEffect, useEffectEvent, useState } from 'react'

export interface Latest<Value> {
  /** The last answer stays until the next arrives. */
  value: Value | undefined
  error: unknown
  /** Whether `value` is not yet the answer for this key. */
  loading: boolean
  retry: () => void
}

/** Reads again whenever `key` changes, and drops answers to older keys. An undefined key reads nothing. */
export function useLatest<Value>(
  key: string | undefined,
  read: () => Promise<Value>,
): Latest<Value> {
  const [attempt, setAttempt] = useState(0)
  const [outcome, setOutcome] = useState<{ request: string; value?: Value; error?: unknown }>()
  const request = key === undefined ? undefined : `${attempt} ${key}`
  const start = useEffectEvent(read)

  useEffect(() => {
    if (request === undefined) return
    let wanted = true
    start().then(
      (value) => wanted && setOutcome({ request, value }),
      (error: unknown) => wanted && setOutcome({ request, error }),
    )
    return () => {
      wanted = false
    }
  }, [request])

  const isCurrent = outcome?.request === request
  return {
    value: request === undefined ? undefined : outcome?.value,
    error: isCurrent ? outcome?.error : undefined,
    loading: request !== undefined && !isCurrent,
    retry: () => setAttempt(attempt + 1),
  }
}
