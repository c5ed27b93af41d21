import { Eye, History } from 'lucide-react'
import { memo, type ReactNode, useDeferredValue, useState } from 'react'
import { usePageTitle } from '@/components/use-page-title.ts'
import type { DraftState } from '@/data/use-draft.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { EventPreview } from './EventPreview.tsx'

const COLUMNS = 'grid grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_min(22rem,45%)]'

const Preview = memo(EventPreview)

export function FieldGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Panel title={title}>
      <div className="grid grid-cols-1 gap-4">{children}</div>
    </Panel>
  )
}

export function EditorSkeleton(): ReactNode {
  return (
    <div className="page-column">
      <Skeleton className="mt-9 mb-12 h-9 w-56" />
      <div className={COLUMNS}>
        <Skeleton className="h-[40rem] rounded-2xl" />
        <Skeleton className="h-[30rem] rounded-2xl max-lg:hidden" />
      </div>
    </div>
  )
}

export function NotInThePast(): ReactNode {
  return (
    <EmptyState icon={History} as="h1" title="The past is read-only">
      Go back to the present to create or edit an event.
    </EmptyState>
  )
}

function DraftStatus({ draft }: Pick<EditorLayoutProps, 'draft'>): ReactNode {
  if (!draft.saved) return 'What you type is kept on this device until you publish it.'
  const discard = (): void => {
    if (confirm('Discard this draft? There is no other copy.')) draft.discard()
  }
  return (
    <>
      {draft.volatile ? 'Draft not saved.' : 'Draft saved on this device.'}{' '}
      <button type="button" className="link" onClick={discard}>
        Discard draft
      </button>
    </>
  )
}

interface EditorLayoutProps {
  title: string
  back?: ReactNode
  draft: Omit<DraftState<object>, 'save'>
  preview: TurnoutEvent
  /** Undefined while any field is wrong. */
  onSubmit: (() => void) | undefined
  submitLabel: string
  busy: boolean
  /** What submitting commits the host to. */
  smallPrint: string
  children: ReactNode
}

/** The form beside its live preview. On a phone the preview is a sheet. */
export function EditorLayout(props: EditorLayoutProps): ReactNode {
  const { title, back, draft, onSubmit, submitLabel, busy, smallPrint, children } = props
  usePageTitle(title)
  const preview = useDeferredValue(props.preview)
  const [previewing, setPreviewing] = useState(false)
  return (
    <div className="page-column">
      <div className="h-9">{back}</div>
      <h1 className="font-semibold text-3xl tracking-tight">{title}</h1>
      <p className="mt-1 mb-6 text-muted text-sm max-sm:min-h-10">
        <DraftStatus draft={draft} />
      </p>
      <div className={COLUMNS}>
        <Form onSubmit={onSubmit} className="grid grid-cols-1 gap-4">
          {draft.volatile && (
            <Notice tone="warn" title="This browser will not store the draft">
              Keep this page open until you have published it.
            </Notice>
          )}
          {children}
          <p className="px-1 text-muted text-sm">{smallPrint}</p>
          <div className="flex flex-wrap gap-2">
            <Button size="lg" className="lg:hidden" onClick={() => setPreviewing(true)}>
              <Eye /> Preview
            </Button>
            <Button type="submit" variant="primary" size="lg" className="grow" busy={busy}>
              {submitLabel}
            </Button>
          </div>
        </Form>
        <section
          aria-label="Preview"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
          tabIndex={0}
          className="sticky top-4 max-h-[calc(100dvh-2rem)] overflow-y-auto rounded-2xl border border-line-strong/60 border-dashed p-4 max-lg:hidden"
        >
          <p className="mb-3 font-medium text-muted text-sm">What guests will see</p>
          <Preview event={preview} />
        </section>
      </div>
      {previewing && (
        <Dialog title="What guests will see" onClose={() => setPreviewing(false)}>
          <Preview event={preview} />
        </Dialog>
      )}
    </div>
  )
}
