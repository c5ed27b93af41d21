import type { ReactNode } from 'react'
import { Cell } from './Cell.tsx'
import { Remark } from './Remark.tsx'
import type { Row } from './read-rows.ts'
import type { Entity } from './schema.ts'

export function RecordCard({ entity, row }: { entity: Entity; row: Row }): ReactNode {
  return (
    <dl className="divide-y divide-line text-sm">
      {entity.columns.map((column) => (
        <div
          key={column.name}
          className="grid grid-cols-1 items-baseline gap-x-6 gap-y-0.5 px-4 py-2.5 sm:grid-cols-[min(16rem,45%)_minmax(0,1fr)]"
        >
          <dt>
            <span className="font-medium">{column.name}</span>{' '}
            <span className="text-muted text-xs">
              {column.isList ? `[${column.type}]` : column.type}
            </span>
            <Remark text={column.description} className="text-xs" />
          </dt>
          <dd>
            <Cell entity={entity} row={row} column={column} whole />
          </dd>
        </div>
      ))}
    </dl>
  )
}
