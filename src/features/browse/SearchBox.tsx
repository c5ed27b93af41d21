import { Search } from 'lucide-react'
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { inputClass } from '@/ui/Field.tsx'
import { MAX_QUERY_LENGTH } from './params.ts'

const TYPING_PAUSE_MS = 250

interface SearchBoxProps {
  value: string
  /** Called after a pause in typing, since each search costs a query. */
  onSearch: (text: string) => void
}

export function SearchBox({ value, onSearch }: SearchBoxProps): ReactNode {
  const [text, setText] = useState(value)
  const [seen, setSeen] = useState(value)
  const [sent, setSent] = useState<string>()
  if (value !== seen) {
    setSeen(value)
    setSent(undefined)
    // Our own search coming back must not undo what has been typed since. The back button must.
    if (value !== sent) setText(value)
  }

  function search(): void {
    setSent(text)
    onSearch(text)
  }
  const searchAfterPause = useEffectEvent(search)
  useEffect(() => {
    if (text === value) return
    const timer = setTimeout(searchAfterPause, TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [text, value])

  return (
    <form
      className="relative min-w-0 flex-1 max-md:basis-full"
      onSubmit={(submit) => {
        submit.preventDefault()
        if (text !== value) search()
      }}
    >
      <Search className="pointer-events-none absolute top-3.5 left-3.5 size-4 text-muted" />
      <input
        type="search"
        aria-label="Search events"
        placeholder="Search by name, topic or place"
        enterKeyHint="search"
        maxLength={MAX_QUERY_LENGTH}
        value={text}
        onChange={(change) => setText(change.target.value)}
        className={`${inputClass} pl-10`}
      />
    </form>
  )
}
