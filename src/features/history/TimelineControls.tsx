import {
  CalendarClock,
  ChevronLeft,
  ChevronRight,
  GitCompareArrows,
  Pause,
  Play,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/Button.tsx'
import type { Transport } from './use-transport.ts'

interface TimelineControlsProps {
  transport: Transport
  atStart: boolean
  comparing: boolean
  onJump: () => void
  onToggleCompare: () => void
}

export function TimelineControls(props: TimelineControlsProps): ReactNode {
  const { transport, atStart, comparing, onJump, onToggleCompare } = props
  const { playing, block, step, togglePlay } = transport
  return (
    <div className="mt-3 flex items-center gap-1.5">
      <Button
        size="icon"
        aria-label="Previous activity"
        title="Previous activity"
        aria-disabled={atStart}
        onClick={() => atStart || step(-1)}
      >
        <ChevronLeft />
      </Button>
      <Button size="sm" className="@md:w-22 @max-md:px-2.5" onClick={togglePlay}>
        {playing ? <Pause /> : <Play />}
        <span className="@max-md:sr-only">{playing ? 'Pause' : 'Play'}</span>
      </Button>
      <Button
        size="icon"
        aria-label="Next activity"
        title="Next activity"
        aria-disabled={block === undefined}
        onClick={() => step(1)}
      >
        <ChevronRight />
      </Button>
      <Button
        variant="ghost"
        size="sm"
        className="ml-auto @max-md:px-2.5"
        aria-haspopup="dialog"
        onClick={onJump}
      >
        <CalendarClock />
        <span className="@max-md:sr-only">Jump to…</span>
      </Button>
      <Button
        variant="ghost"
        size="sm"
        className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
        aria-pressed={comparing}
        onClick={onToggleCompare}
      >
        <GitCompareArrows />
        Compare
      </Button>
    </div>
  )
}
