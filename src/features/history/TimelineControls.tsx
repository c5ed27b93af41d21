import { CalendarClock, GitCompareArrows, Pause, Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/Button.tsx'
import { StepButton } from './StepButton.tsx'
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
    <div className="mt-3 flex flex-wrap items-center gap-1.5">
      <StepButton label="Previous activity" direction={-1} atEnd={atStart} onStep={step} />
      <Button size="sm" className="@md:w-22 @max-md:px-2.5" onClick={togglePlay}>
        {playing ? <Pause /> : <Play />}
        <span className="@max-md:sr-only">{playing ? 'Pause' : 'Play'}</span>
      </Button>
      <StepButton label="Next activity" direction={1} atEnd={block === undefined} onStep={step} />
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
