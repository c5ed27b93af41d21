import { usCharacter } from '@/domain/keyboard-layouts.ts'
import { endsWithHeader, HEADER_LENGTH, hasHeader, looksWhole, type Scan } from '@/domain/scan.ts'
import { addedSince, type Field, fieldState, setValue } from './field.ts'
import { holdKeyboardPresses } from './held-press.ts'
import { isFromScanner, lastBurst, paceOf, type Stroke, textsOf } from './strokes.ts'

/** `field` had the focus, and holds again what it held before the scan. */
export type ScanHandler = (scan: Scan, field: Field | undefined) => void

/** With no suffix, a code that looks whole ends after the first silence, any other after the second. */
const SILENCE_MS = 250
const STALL_MS = 2500
/** How long after a scan an Enter or a Space is still its suffix. */
const SUFFIX_MS = 500
const LATE_SUFFIX_MS = 900

const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Unidentified)$/

function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

const isEnter = ({ key, code, ctrlKey }: KeyboardEvent): boolean =>
  // A line feed and a carriage return can come as Ctrl+J and Ctrl+M.
  key === 'Enter' || code.endsWith('Enter') || (ctrlKey && /^Key[JM]$/.test(code))

/** Undefined for a key that types nothing. A dead key, or one that an input method takes, has no text yet. */
function characterOf(event: KeyboardEvent): Pick<Stroke, 'typed' | 'us'> | undefined {
  const { key, code, shiftKey, ctrlKey, metaKey } = event
  if (ctrlKey || metaKey) return undefined
  const us = usCharacter(code, shiftKey)
  const isNamed = /^[A-Z]\w+$/.test(key)
  if (!isNamed) return { typed: key, us: us ?? key }
  return us && (key === 'Dead' || key === 'Process') ? { typed: '', us } : undefined
}

/**
 * Reads a hand scanner wherever the focus is, and keeps its keys from pressing anything. A ticket is
 * known by its first characters, at any speed, and another code by how it is typed.
 */
export function listenForScans(onScan: ScanHandler, signal: AbortSignal): void {
  const press = holdKeyboardPresses(signal)
  let strokes: Stroke[] = []
  let isTicket = false
  /** Text has come with no key, as from a phone's input method, so only the field has all of it. */
  let isKeyless = false
  /** The key that is down has been noted, so the text that it makes is nothing new. */
  let isNoted = false
  let suffix = { from: 0, until: 0 }
  let isSpaceSwallowed = false
  let timer: number | undefined

  function forget(): void {
    clearTimeout(timer)
    strokes = []
    isTicket = false
    isKeyless = false
  }

  const candidate = (): Stroke[] => (isTicket ? strokes : lastBurst(strokes, 1))
  const isScan = (): boolean => isTicket || isFromScanner(candidate())

  function scanOf(some: Stroke[]): Scan {
    const before = some[0]?.before
    return isKeyless && before ? [addedSince(before), ...textsOf(some)] : textsOf(some)
  }

  function finish(suffixMs: number, some = candidate()): void {
    // A stall can split a code that is no ticket, so all that was typed is a reading too.
    const isSplit = !isTicket && some.length < strokes.length
    const scan = isSplit ? [...scanOf(some), ...textsOf(strokes)] : scanOf(some)
    const before = some[0]?.before
    const slack = 3 * paceOf(some)
    forget()
    if (before) setValue(before.field, before.value)
    onScan(scan, before?.field)
    const now = performance.now()
    suffix = { from: now + slack, until: now + slack + suffixMs }
  }

  function awaitSilence(): void {
    clearTimeout(timer)
    const afterStall = (): void => (isScan() ? finish(LATE_SUFFIX_MS) : forget())
    const afterSilence = (): void => {
      if (isScan() && looksWhole(scanOf(candidate()))) finish(LATE_SUFFIX_MS)
      else timer = window.setTimeout(afterStall, STALL_MS)
    }
    timer = window.setTimeout(afterSilence, SILENCE_MS + 3 * paceOf(strokes))
  }

  function note(character: Pick<Stroke, 'typed' | 'us'>, event: Event): void {
    const before = fieldState(event.target)
    // A stall can part a code from its prefix, but a move to another field ends what was typed.
    if (!isTicket && before?.field !== strokes.at(-1)?.before?.field) forget()
    strokes.push({ ...character, at: event.timeStamp, before })
    if (endsWithHeader(textsOf(strokes.slice(-HEADER_LENGTH - 1)))) startTicket()
    awaitSilence()
  }

  function startTicket(): void {
    const earlier = strokes.slice(0, -HEADER_LENGTH)
    const header = strokes.slice(-HEADER_LENGTH)
    if (!isTicket) strokes = lastBurst(strokes, HEADER_LENGTH)
    // With no suffix, one ticket can follow straight on another.
    else if (earlier.length > 2 * HEADER_LENGTH && !isKeyless) {
      finish(0, earlier)
      strokes = header.map((stroke) => ({ ...stroke, before: fieldState(document.activeElement) }))
    }
    isTicket = true
  }

  /** Whether this key, which is none of a code's own, belongs to a scan that it ends or follows. */
  function isSuffix(event: KeyboardEvent): boolean {
    const { key, timeStamp, ctrlKey } = event
    const presses = isEnter(event) || key === ' '
    if (strokes.length === 0) {
      if (key === 'Tab') return timeStamp < suffix.from
      return timeStamp < suffix.until && (presses || (ctrlKey && timeStamp < suffix.from))
    }
    const ends = key === ' ' ? looksWhole(scanOf(candidate())) : presses || key === 'Tab'
    if (isTicket || (ends && isScan())) {
      finish(SUFFIX_MS)
      return true
    }
    // The last few keys of a code that stalled.
    const last = strokes.at(-1) as Stroke
    return isEnter(event) && !last.before && timeStamp - last.at < SILENCE_MS
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, repeat, altKey, ctrlKey, metaKey } = event
    isNoted = false
    // With Alt, a scanner spells a character's number. The character follows as a key press.
    if (MODIFIERS.test(key) || altKey || !key) return
    // A wireless scanner that stalls with a key down makes it repeat.
    if (repeat && isTicket) {
      swallow(event)
      return
    }
    const character = repeat ? undefined : characterOf(event)
    if ((!character || key === ' ') && isSuffix(event)) {
      isSpaceSwallowed = key === ' '
      swallow(event)
    } else if (character && (key !== ' ' || strokes.length > 0)) {
      press.drop()
      isNoted = true
      note(character, event)
      // Outside a field a Space would press, and Firefox searches the page at a slash.
      const isLoose = !strokes.at(-1)?.before && strokes.length > 1
      isSpaceSwallowed = key === ' ' && isLoose
      if (isTicket || isLoose) swallow(event)
    } else {
      forget()
      suffix = { from: 0, until: 0 }
      if (key !== 'Enter' && key !== ' ') press.release()
      else if (!ctrlKey && !metaKey) press.expect(event.timeStamp)
    }
  }

  function onKeyUp(event: KeyboardEvent): void {
    isNoted = false
    if (event.key !== ' ') return
    if (isSpaceSwallowed) swallow(event)
    else press.expect(event.timeStamp)
    isSpaceSwallowed = false
  }

  function onKeyPress(event: KeyboardEvent): void {
    if (isNoted || !/^\S$/u.test(event.key)) return
    press.drop()
    isNoted = true
    note({ typed: event.key, us: event.key }, event)
    if (isTicket) swallow(event)
  }

  function onBeforeInput(event: InputEvent): void {
    const text = event.data ?? ''
    if (isNoted || !text.trim()) return
    // A paste is whole by itself, and one of several lines is a list.
    if (text.length > 1 && !event.isComposing && !isTicket) {
      press.release()
      if (event.inputType !== 'insertText') forget()
      if (text.trim().includes('\n')) return
    } else press.drop()
    note({ typed: text, us: text }, event)
    isKeyless = true
  }

  function onInput(): void {
    if (!isKeyless || isTicket) return
    const burst = lastBurst(strokes, 1)
    if (!hasHeader(scanOf(burst))) return
    strokes = burst
    isTicket = true
  }

  function onPointerDown(): void {
    press.release()
    if (!isTicket) forget()
  }

  const options = { capture: true, signal }
  addEventListener('keydown', onKeyDown, options)
  addEventListener('keyup', onKeyUp, options)
  addEventListener('keypress', onKeyPress, options)
  addEventListener('beforeinput', onBeforeInput, options)
  addEventListener('input', onInput, options)
  addEventListener('pointerdown', onPointerDown, options)
  signal.addEventListener('abort', forget)
}
