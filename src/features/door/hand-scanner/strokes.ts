// Tells a scanner's keys from a person's.
import type { Scan } from '@/domain/scan.ts'
import type { FieldState } from './field.ts'

export interface Stroke {
  typed: string
  /** What the same key types on a US keyboard. */
  us: string
  at: number
  /** Undefined if the focus was in no field. */
  before: FieldState | undefined
}

/** Nobody puts the keyboard down and pulls a trigger as fast. */
const BURST_GAP_MS = 300
const PACE_SAMPLE = 40

export function textsOf(strokes: Stroke[]): Scan {
  return [strokes.map(({ typed }) => typed).join(''), strokes.map(({ us }) => us).join('')]
}

/** The usual time between the last keys. A median, since a wireless scanner stalls now and then. */
export function paceOf(strokes: Stroke[]): number {
  const times = strokes.slice(-PACE_SAMPLE).map(({ at }) => at)
  const gaps = times.slice(1).map((at, index) => at - (times[index] as number))
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 0
}

/** The last `count` strokes, and all before them that came with no pause, such as a prefix. */
export function lastBurst(strokes: Stroke[], count: number): Stroke[] {
  const longest = Math.max(BURST_GAP_MS, 3 * paceOf(strokes))
  const start = strokes.findLastIndex(
    ({ at }, index) =>
      index <= strokes.length - count && at - (strokes[index - 1]?.at ?? -Infinity) > longest,
  )
  return strokes.slice(Math.max(0, start))
}

/** For a code that is no ticket. Outside a field, nobody has a reason to type at all. */
export function isFromScanner(strokes: Stroke[]): boolean {
  const { length } = strokes
  const field = strokes[0]?.before?.field
  if (!field) return length >= 4
  const [typed = ''] = textsOf(strokes)
  const pace = paceOf(strokes)
  if (length >= 40 && !typed.includes(' ') && (pace < 150 || length >= 50)) return true
  // Part of an address is a search, however fast. Enter after one sends nothing.
  if (field.type === 'search') return length >= 20 && pace < 35 && !/^[\dxa-f.]+$/i.test(typed)
  return length >= 8 && pace < 35
}
