import { type RefObject, useCallback, useLayoutEffect, useRef } from 'react'

function holdStill(element: HTMLElement, onGone: () => void): () => void {
  const root = document.documentElement
  const offset = (): number => element.getBoundingClientRect().top + scrollY
  let held = offset()

  // The browser's own anchoring picks its own anchor, and a page that shrinks would drag the view.
  root.style.overflowAnchor = 'none'
  let height = root.scrollHeight
  document.body.style.minHeight = `${height}px`

  function follow(): void {
    const moved = offset() - held
    if (Math.abs(moved) < 0.5) return
    const from = scrollY
    height = Math.max(height, from + moved + innerHeight)
    document.body.style.minHeight = `${height}px`
    scrollTo({ top: from + moved, behavior: 'instant' })
    // What rounding or the top of the page kept from scrolling is made up later.
    held += scrollY - from
  }

  const main = element.closest('main') ?? document.body
  const changes = new MutationObserver(follow)
  changes.observe(main, { childList: true, characterData: true, subtree: true })
  const sizes = new ResizeObserver(follow)
  sizes.observe(main)
  const sight = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || onGone())
  sight.observe(element)
  addEventListener('popstate', onGone)
  addEventListener('resize', onGone)

  return () => {
    for (const observer of [changes, sizes, sight]) observer.disconnect()
    removeEventListener('popstate', onGone)
    removeEventListener('resize', onGone)
    root.style.overflowAnchor = ''
    document.body.style.minHeight = ''
  }
}

/**
 * Returns a function that keeps an element where it is on screen while the page above it grows and
 * shrinks, until it is scrolled out of sight.
 */
export function useHoldStill(ref: RefObject<HTMLElement | null>): () => void {
  const stop = useRef<() => void>(undefined)
  const release = useCallback(() => {
    stop.current?.()
    stop.current = undefined
  }, [])
  useLayoutEffect(() => release, [release])
  return useCallback(() => {
    if (ref.current) stop.current ??= holdStill(ref.current, release)
  }, [ref, release])
}
