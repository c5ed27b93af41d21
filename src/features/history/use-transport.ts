import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react'
import { type Stop, stopFrom } from '@/data/history/stops.ts'
import type { Hex } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { prefetchBlock } from './prefetch.ts'
import { createStepper, type Direction, type Landing } from './stepper.ts'
import { useCursor } from './use-cursor.ts'
import { useSteps } from './use-steps.ts'

const FRAME_MS = 700
/** A long history is played in larger strides, so that it takes no more frames than this. */
const MOST_FRAMES = 30
/** Lets the page's own queries go first. */
const PREFETCH_AFTER_MS = 80

export interface Transport {
  /** Undefined is the present. */
  block: number | undefined
  playing: boolean
  /** `sweeping` says that more moves are about to follow, until `settle`. */
  goTo: (to: Landing | undefined, sweeping?: boolean) => void
  settle: () => void
  /** Goes to the next or previous block with any activity. */
  step: (direction: Direction, sweeping?: boolean) => void
  togglePlay: () => void
}

interface TransportOptions {
  event: Hex
  stops: readonly Stop[]
  /** Whether `stops` leaves some out. */
  sampled: boolean
  beforeMove: () => void
}

/** Every way of moving along the timeline. */
export function useTransport({ event, stops, sampled, beforeMove }: TransportOptions): Transport {
  const cursor = useCursor()
  const [playing, setPlaying] = useState(false)
  const reorgs = useSync((sync) => sync.reorgs)
  // A reorg voids what it has learnt.
  const stepper = useMemo(() => createStepper(event), [event, reorgs])
  const prefetching = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(prefetching.current), [])

  function move(to: Landing | undefined, sweeping?: boolean): void {
    clearTimeout(prefetching.current)
    beforeMove()
    cursor.move(to, sweeping)
  }

  function prefetch(find: () => Promise<Landing | undefined>): void {
    prefetching.current = setTimeout(async () => {
      const next = await find()
      if (next) prefetchBlock(next.block)
    }, PREFETCH_AFTER_MS)
  }

  async function neighbour(
    from: number | undefined,
    direction: Direction,
  ): Promise<Landing | undefined> {
    const known = stopFrom(stops, from, direction)
    if (!sampled || from === undefined || !known) return known
    return (await stepper(from, direction).catch(() => undefined)) ?? known
  }

  const step = useSteps(cursor, neighbour, (to, direction, sweeping) => {
    move(to, sweeping)
    if (to && !sweeping) prefetch(() => neighbour(to.block, direction))
  })

  const stride = Math.ceil(stops.length / MOST_FRAMES)
  function play(to: Stop | undefined): void {
    move(to)
    setPlaying(to !== undefined)
    if (to) prefetch(async () => stopFrom(stops, to.block, stride))
  }

  const onFrame = useEffectEvent(() => {
    if (cursor.wasOverruled()) setPlaying(false)
    else if (!document.hidden) play(stopFrom(stops, cursor.latest(), stride))
  })
  useEffect(() => {
    if (!playing) return
    const timer = setInterval(onFrame, FRAME_MS)
    return () => clearInterval(timer)
  }, [playing])

  return {
    block: cursor.block,
    playing,
    settle: cursor.settle,
    step(direction, sweeping) {
      setPlaying(false)
      step(direction, sweeping)
    },
    goTo(to, sweeping) {
      setPlaying(false)
      move(to, sweeping)
    },
    togglePlay() {
      if (playing) setPlaying(false)
      else play(stopFrom(stops, cursor.latest(), 1) ?? stops[0])
    },
  }
}
