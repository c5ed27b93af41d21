/** Longer than a scanner takes between two keys, and too short for a person to mind. */
const HOLD_MS = 150

export interface HeldPress {
  /** Notes an Enter or a Space that the page may act on. */
  expect: (at: number) => void
  drop: () => void
  release: () => void
}

/**
 * Some scanners send Enter or Space before the code. So a press by keyboard waits a moment, in which
 * the start of a code drops it.
 */
export function holdKeyboardPresses(signal: AbortSignal): HeldPress {
  let keyAt = Number.NEGATIVE_INFINITY
  let held: HTMLElement | undefined
  let timer: number | undefined

  function drop(): void {
    clearTimeout(timer)
    held = undefined
  }

  function release(): void {
    const pressed = held
    drop()
    pressed?.click()
  }

  function hold(click: MouseEvent): void {
    const isByKey = click.isTrusted && click.detail === 0 && click.timeStamp - keyAt < HOLD_MS
    if (!isByKey || !(click.target instanceof HTMLElement)) return
    click.preventDefault()
    click.stopImmediatePropagation()
    drop()
    held = click.target
    timer = window.setTimeout(release, HOLD_MS)
  }

  addEventListener('click', hold, { capture: true, signal })
  signal.addEventListener('abort', release)
  return {
    expect(at) {
      keyAt = at
    },
    drop,
    release,
  }
}
