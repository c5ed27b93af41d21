import { useVirtualizer } from '@tanstack/react-virtual'
import { type ReactNode, useEffect, useRef } from 'react'

interface VirtualListProps<Row> {
  label: string
  rows: readonly Row[]
  rowKey: (row: Row) => string
  rowHeight: number
  maxHeight?: number
  /** Called as the last rows come into view. */
  onNearEnd?: () => void
  /** A row to bring into view whenever this changes. Only the list scrolls, never the page. */
  follow?: number
  children: (row: Row, index: number) => ReactNode
}

const OVERSCAN = 10

/** A scrolling list that renders only the rows in view. */
export function VirtualList<Row>(props: VirtualListProps<Row>): ReactNode {
  const { label, rows, rowKey, rowHeight, maxHeight = 480, onNearEnd, follow, children } = props
  const scroller = useRef<HTMLElement>(null)
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: maxHeight },
    overscan: OVERSCAN,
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
      style={{ maxHeight }}
    >
      <ul className="relative" style={{ height: rows.length * rowHeight }}>
        {items.map(({ index, start }) => {
          const row = rows[index] as Row
          return (
            <li
              key={rowKey(row)}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              className="absolute inset-x-0 flex items-center"
              style={{ height: rowHeight, top: start }}
            >
              {children(row, index)}
            </li>
          )
        })}
      </ul>
    </section>
  )
}
