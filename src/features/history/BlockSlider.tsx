import { useParams } from '@tanstack/react-router'
import { type ReactNode, useMemo } from 'react'
import { useAddressInput } from '@/data/account/use-address-input.ts'
import { useBlockRange, useIsForeign } from '@/data/history/travel.ts'
import { useRead } from '@/data/use-read.ts'
import { parseEventId } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { StepButton } from './StepButton.tsx'
import { createStepper, type Direction, type Landing } from './stepper.ts'
import { useCursor } from './use-cursor.ts'
import { useSteps } from './use-steps.ts'

/** Slides through blocks, and steps through what happened to the page's event or account. */
export default function BlockSlider(): ReactNode {
  const { id = '', address = '' } = useParams({ strict: false })
  const account = useAddressInput(address).address
  const isForeign = useIsForeign()
  const range = useBlockRange()
  const reorgs = useSync((sync) => sync.reorgs)
  const earliest = useSync((sync) => sync.earliest ?? 0)
  const cursor = useCursor()

  // A reorg voids what it has learnt.
  const subject = `${id} ${account} ${reorgs}`
  const stepper = useMemo(() => createStepper(parseEventId(id), account), [subject])
  const opening = useRead(['opening', subject], async () => (await stepper(0, 1)) ?? null, {
    skip: isForeign,
  }).data?.block
  const first = isForeign ? range.first : Math.max(opening ?? range.first, earliest)
  const block = cursor.block ?? range.last ?? first
  const last = range.last ?? block

  async function neighbour(
    from: number | undefined,
    direction: Direction,
  ): Promise<Landing | undefined> {
    if (from === undefined) return undefined
    const adjacent = { block: Math.min(from + direction, last) }
    if (isForeign) return direction > 0 && from >= last ? undefined : adjacent
    // After the last activity comes the present. Before the first there is nowhere to go.
    const fallback = direction > 0 ? undefined : { block: from }
    return stepper(from, direction).then(
      (found) => found ?? fallback,
      () => adjacent,
    )
  }
  const step = useSteps(cursor, neighbour, (to) => cursor.move(to))

  const look = { variant: 'ghost', className: 'text-warn hover:bg-warn/15!', onStep: step } as const
  return (
    <>
      <StepButton {...look} label="Step back" direction={-1} atEnd={block <= first} />
      <input
        type="range"
        aria-label="Block"
        min={first}
        max={last}
        value={block}
        onChange={({ target }) => cursor.move({ block: target.valueAsNumber }, true)}
        onPointerUp={cursor.settle}
        className="h-9 w-full min-w-0 cursor-ew-resize rounded-lg accent-warn"
      />
      <StepButton {...look} label="Step forward" direction={1} />
    </>
  )
}
