import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, type ButtonLook } from '@/ui/Button.tsx'
import type { Direction } from './stepper.ts'

interface StepButtonProps extends ButtonLook {
  label: string
  direction: Direction
  /** Unlike `disabled`, it keeps the keyboard focus. */
  atEnd?: boolean
  onStep: (direction: Direction) => void
}

export function StepButton(props: StepButtonProps): ReactNode {
  const { label, direction, atEnd, onStep, ...look } = props
  return (
    <Button
      {...look}
      size="icon"
      aria-label={label}
      title={label}
      aria-disabled={atEnd}
      onClick={() => atEnd || onStep(direction)}
    >
      {direction < 0 ? <ChevronLeft /> : <ChevronRight />}
    </Button>
  )
}
