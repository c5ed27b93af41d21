import { useNavigate, useParams } from '@tanstack/react-router'
import { History } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useState } from 'react'
import { useBlockParam, useRouteId, useSetBlockParam } from '@/data/history/travel.ts'
import { Button } from '@/ui/Button.tsx'

const MomentDialog = lazy(() => import('./MomentDialog.tsx'))

export function TimeTravelButton(): ReactNode {
  const [open, setOpen] = useState(false)
  const viewed = useBlockParam('block')
  const travel = useSetBlockParam('block')
  const navigate = useNavigate()
  const route = useRouteId()
  const { id } = useParams({ strict: false })

  /** Forms and the door have no past, so the nearest page that has one is shown. */
  function go(block: number): Promise<void> {
    const search = { block: String(block) }
    if (route === '/new') return navigate({ to: '/', search })
    if (id && (route === '/events/$id/door' || route === '/events/$id/edit')) {
      return navigate({ to: '/events/$id', params: { id }, search })
    }
    return travel(block)
  }

  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        className="max-sm:px-2.5"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <History />
        <span className="max-sm:sr-only">Time travel</span>
      </Button>
      <Suspense>
        {open && (
          <MomentDialog
            title="Time travel"
            initial={viewed}
            onPick={go}
            onClose={() => setOpen(false)}
          />
        )}
      </Suspense>
    </>
  )
}
