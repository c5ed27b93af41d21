import { useNavigate } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { BadInput, orBadInput } from './bad-input.ts'
import { ExploreLink, useExploreParams } from './navigation.tsx'
import { Results } from './Results.tsx'
import type { Schema } from './schema.ts'
import type { Source } from './source.ts'
import { resolveView } from './view.ts'

function EntityChooser({ names, current }: { names: string[]; current: string }): ReactNode {
  const navigate = useNavigate()
  const { endpoint, block } = useExploreParams()
  return (
    <nav aria-label="Entities">
      <SelectField
        label="Entity"
        className="lg:hidden"
        options={names}
        value={current}
        onChange={(entity) =>
          navigate({ to: '/explore', search: { endpoint, block, entity }, resetScroll: false })
        }
      />
      <ul className="grid grid-cols-1 gap-0.5 max-lg:hidden">
        {names.map((name) => (
          <li key={name}>
            <ExploreLink
              to={{ entity: name }}
              current={name === current}
              title={name}
              className="block truncate rounded-lg px-3 py-2 font-medium text-muted text-sm hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
            >
              {name}
            </ExploreLink>
          </li>
        ))}
      </ul>
    </nav>
  )
}

export function EntitiesTab({ source, schema }: { source: Source; schema: Schema }): ReactNode {
  const params = useExploreParams()
  const view = orBadInput(() => resolveView(schema, params))
  const names = [...schema.keys()]
  const current = names.find((name) => name === params.entity) ?? (names[0] as string)
  return (
    <div className="grid grid-cols-1 items-start gap-x-6 gap-y-4 lg:grid-cols-[min(10rem,25%)_minmax(0,1fr)]">
      <EntityChooser names={names} current={current} />
      {view instanceof BadInput ? (
        <Notice
          tone="bad"
          title="This link does not fit the subgraph"
          action={
            <ExploreLink to={{ entity: current }} className={buttonClass({ size: 'sm' })}>
              Show every {current}
            </ExploreLink>
          }
        >
          {view.message}
        </Notice>
      ) : (
        <Results
          key={JSON.stringify([current, params.id, params.field])}
          source={source}
          schema={schema}
          view={view}
        />
      )}
    </div>
  )
}
