import { useVirtualizer } from '@tanstack/react-virtual'
import { type ReactNode, useCallback, useEffect, useRef } from 'react'

interface VirtualListProps<Row> {
  label: string
  rows: readonly Row[]
  rowKey: (row: Row) => string
  /** In pixels, at the usual text size. A row grows with the text, and with what it holds. */
  rowHeight: number
  maxHeight?: number
  /** Called as the last rows come into view. */
  onNearEnd?: () => void
  /** A row to bring into view whenever this changes. Only the list scrolls, never the page. */
  follow?: number
  children: (row: Row, index: number) => ReactNode
}

const OVERSCAN = 10

/** A length that is so many pixels at the usual text size, and grows with the text. */
export const rem = (pixels: number): string => `${pixels / 16}rem`

/** A scrolling list that renders only the rows in view. */
export function VirtualList<Row>(props: VirtualListProps<Row>): ReactNode {
  const { label, rows, rowKey, rowHeight, maxHeight = 480, onNearEnd, follow, children } = props
  const scroller = useRef<HTMLElement>(null)
  // Heights are kept by key, so that they follow their rows. A new function recomputes every row's place.
  const getItemKey = useCallback(
    (index: number) => (index in rows ? rowKey(rows[index] as Row) : index),
    [rows],
  )
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: maxHeight },
    overscan: OVERSCAN,
    // Rows are measured as React attaches them, when it cannot be made to render at once.
    useFlushSync: false,
  })
  const items = virtualizer.getVirtualItems()
  const nearEnd = items.at(-1)?.index === rows.length - 1
  useEffect(() => {
    if (nearEnd) onNearEnd?.()
  }, [nearEnd, onNearEnd])
  useEffect(() => {
    if (follow !== undefined) virtualizer.scrollToIndex(follow)
  }, [follow, virtualizer])

  return (
    <section
      ref={scroller}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="overflow-y-auto rounded-lg"
      style={{ maxHeight: `min(${rem(maxHeight)}, max(${maxHeight}px, 70dvh))` }}
    >
      <ul className="relative" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rows[index] as Row
          return (
            <li
              key={rowKey(row)}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              className="absolute inset-x-0 flex items-center"
              style={{ minHeight: rem(rowHeight), top: start }}
            >
              {children(row, index)}
            </li>
          )
        })}
      </ul>
    </section>
  )
}
