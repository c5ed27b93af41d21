/**
 * Runs in the page, and lists what a reader would see as broken: sideways scroll, and words or controls
 * that overlap, are cut off, or are squeezed until short words break. An ellipsis is no fault.
 */
export function findLayoutFaults(): string[] {
  const SLACK = 2
  const faults = new Set<string>()
  const top = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body
  const quote = (node: Node) =>
    `“${(node.textContent?.trim() || (node as Element).outerHTML).slice(0, 40)}”`

  function* ancestors(from: Element | null): Generator<[Element, CSSStyleDeclaration]> {
    for (let at = from; at && at !== top.parentElement; at = at.parentElement) {
      yield [at, getComputedStyle(at)]
    }
  }

  const isShown = (element: Element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    ![...ancestors(element)].some(([, style]) => style.clipPath === 'inset(50%)')

  for (const box of [document.documentElement, top, ...top.querySelectorAll('*')]) {
    const scrolls = box === document.documentElement || getComputedStyle(box).overflowX === 'auto'
    // Tables and code keep their lines, as WCAG allows.
    if (!scrolls || box.matches('pre, textarea, :has(> table)')) continue
    if (box.scrollWidth > box.clientWidth + 1) faults.add(`${quote(box)} scrolls sideways`)
  }

  type Edges = Record<'left' | 'right' | 'top' | 'bottom', number>
  const pieces: (Edges & { node: Node; layer: Element | undefined })[] = []

  function place(node: Node, edges: Edges): void {
    let layer: Element | undefined
    let canScroll = false
    let isAbridged = false
    for (const [box, style] of ancestors(node.parentElement)) {
      // These are meant to cover what is under them.
      const isOverlay = style.position === 'absolute' && style.backgroundColor.startsWith('rgb(')
      if (isOverlay || /fixed|sticky/.test(style.position)) layer ??= box
      const isControl = box.localName === 'button'
      if (style.overflowX === 'visible' && !isControl) continue
      isAbridged ||= style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none'
      canScroll ||= style.overflowY === 'auto'
      const frame = box.getBoundingClientRect()
      const inside = {
        left: Math.max(edges.left, frame.left),
        right: Math.min(edges.right, frame.right),
        top: Math.max(edges.top, frame.top),
        bottom: Math.min(edges.bottom, frame.bottom),
      }
      const isCut = Object.entries(inside).some(([side, at]) => Math.abs(at - edges[side]) > SLACK)
      if (isCut && !canScroll && !isAbridged) faults.add(`${quote(node)} is cut off`)
      edges = inside
    }
    if (edges.right <= edges.left || edges.bottom <= edges.top) return
    const isPinned = layer && getComputedStyle(layer).position === 'fixed'
    const isOutside =
      edges.left < -SLACK ||
      edges.right > innerWidth + SLACK ||
      (isPinned && !canScroll && (edges.top < -SLACK || edges.bottom > innerHeight + SLACK))
    if (isOutside) faults.add(`${quote(node)} is off the screen`)
    pieces.push({ ...edges, node, layer })
  }

  const range = new Range()
  const texts = document.createTreeWalker(top, NodeFilter.SHOW_TEXT)
  while (texts.nextNode()) {
    const text = texts.currentNode as Text
    if (!text.data.trim() || !isShown(text.parentElement!)) continue
    range.selectNode(text)
    const lines = [...range.getClientRects()]
    for (const { left, right, top, bottom, height } of lines) {
      // A line's box is taller than its letters.
      place(text, { left, right, top: top + height / 5, bottom: bottom - height / 5 })
    }
    if (lines.length < 2) continue
    for (const word of text.data.matchAll(/(?<![^\s])\p{L}{2,9}(?![^\s.,])/gu)) {
      range.setStart(text, word.index)
      range.setEnd(text, word.index + word[0].length)
      const rows = new Set([...range.getClientRects()].map((part) => part.top))
      if (rows.size > 1) faults.add(`${quote(text)} is squeezed`)
    }
  }
  for (const control of top.querySelectorAll('button, input, select, textarea')) {
    const { left, right, top, bottom } = control.getBoundingClientRect()
    if (isShown(control)) place(control, { left, right, top, bottom })
  }

  for (const [index, a] of pieces.entries()) {
    for (const b of pieces.slice(index + 1)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left)
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)
      if (across <= SLACK || down <= SLACK || a.layer !== b.layer) continue
      // A field may hold a button of its own, such as Clear.
      const isInField = a.node.nodeName === 'INPUT' && a.node.parentNode === b.node.parentNode
      if (isInField || a.node.contains(b.node) || b.node.contains(a.node)) continue
      faults.add(`${quote(a.node)} overlaps ${quote(b.node)}`)
    }
  }
  return [...faults]
}
