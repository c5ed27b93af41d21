import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { ExploreLink } from './navigation.tsx'
import type { Reference, Row } from './read-rows.ts'
import type { Column, Entity } from './schema.ts'

const linkClass = 'inline-flex min-h-6 items-center rounded font-medium text-accent hover:underline'
const MOST_CHARACTERS = 160

/** Long hex keeps both its ends, since ids made of two parts differ only in one. */
export function abridge(text: string): string {
  if (/^0x[\w-]{22,}$/.test(text)) return `${text.slice(0, 8)}…${text.slice(-6)}`
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text
}

/** A `Timestamp` comes as microseconds. */
function asText(value: unknown, type: string): string {
  const date = type === 'Timestamp' ? new Date(Number(value) / 1000) : undefined
  return date && !Number.isNaN(date.getTime()) ? `${date.toISOString()} (${value})` : String(value)
}

const Absent = ({ children }: { children: string }): ReactNode => (
  <span className="text-muted italic">{children}</span>
)

interface CellProps {
  entity: Entity
  row: Row
  column: Column
  /** Shows all of the value, as a record's own page does. */
  whole?: boolean
}

/** One value, always as text. Ids and relations link onwards. */
export function Cell({ entity, row, column, whole = false }: CellProps): ReactNode {
  const value = row[column.name]
  const owner = { entity: row.__typename ?? entity.name, id: String(row.id) }
  const show = whole ? String : abridge
  const link = (to: typeof owner): ReactNode => (
    <ExploreLink to={to} title={`${to.entity} ${to.id}`} className={linkClass}>
      <span className="min-w-0">{show(to.id) || '""'}</span>
    </ExploreLink>
  )

  if (column.name === 'id' && !whole) return link(owner)
  if (column.isRelation && column.isList) {
    return (
      <ExploreLink to={{ ...owner, field: column.name }} className={linkClass}>
        View<span className="sr-only"> {column.name}</span>
        <ChevronRight className="size-4" />
      </ExploreLink>
    )
  }
  if (value === undefined) return <Absent>not read</Absent>
  if (value === null) return <Absent>null</Absent>
  if (column.isRelation) {
    const { __typename = column.type, id } = value as Reference
    return link({ entity: __typename, id: String(id) })
  }

  const items = [value].flat().map((item) => asText(item, column.type))
  if (value === '' || items.length === 0) return <Absent>empty</Absent>
  if (!whole)
    return (
      <bdi title={items.join(', ').slice(0, 500)}>{abridge(items.map(abridge).join(', '))}</bdi>
    )
  if (!column.isList) return <bdi className="whitespace-pre-wrap">{items[0]}</bdi>
  return (
    <ol className="list-inside list-decimal marker:text-muted">
      {[...items.entries()].map(([place, item]) => (
        <li key={place}>
          <bdi>{item}</bdi>
        </li>
      ))}
    </ol>
  )
}
