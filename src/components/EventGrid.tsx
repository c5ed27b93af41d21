import type { ReactNode } from 'react'
import { Button } from '@/ui/Button.tsx'
import { cardGrid } from './EventCardLayout.tsx'

interface EventGridProps {
  label: string
  /** One `li` for each event. */
  children: ReactNode
  loading?: boolean
  /** Undefined at the end of the list. */
  onMore: (() => void) | undefined
}

export function EventGrid({ label, children, loading, onMore }: EventGridProps): ReactNode {
  return (
    <>
      <ul aria-label={label} aria-busy={loading} className={cardGrid}>
        {children}
      </ul>
      {onMore && (
        <div className="mt-6 flex justify-center">
          <Button busy={loading} onClick={onMore}>
            Show more events
          </Button>
        </div>
      )}
    </>
  )
}
