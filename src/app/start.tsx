import { RouterProvider } from '@tanstack/react-router'
import { startClock } from '@/chain/clock.ts'
import { restoreWallet } from '@/chain/wallet/load.ts'
import { restoreQueue } from '@/data/guests/check-in-queue.ts'
import { dropOfflineCopy } from '@/data/offline-copy.ts'
import { poll } from '@/data/sync/poll.ts'
import { restoreTransactions } from '@/data/transactions/restore.ts'
import { site } from '@/domain/site.ts'
import { nextTurn } from '@/domain/turns.ts'
import { checkSetup } from './check-setup.ts'
import { mount } from './mount.ts'
import { createAppRouter } from './router.ts'
import { SetupProblem } from './SetupProblem.tsx'

/** `configured` settles when `config.json` has been read. */
export async function startApp(container: HTMLElement, configured: Promise<void>): Promise<void> {
  if (import.meta.env.DEV) void dropOfflineCopy()
  const problem = await configured.catch((error: Error) => error)
  if (problem) {
    return mount(
      container,
      <main className="py-16">
        <SetupProblem message={problem.message} />
      </main>,
    )
  }
  await nextTurn()
  // A page has the accent already, unless config.json was edited since it was written.
  const accent = site().site?.accent
  if (accent && !document.querySelector(`[data-accent="${accent}"]`)) {
    import('./apply-accent.ts').then(({ applyAccent }) => applyAccent(accent)).catch(() => {})
  }
  restoreQueue()
  restoreTransactions()
  void restoreWallet()
  startClock()
  poll.start()
  await nextTurn()
  checkSetup()
  await nextTurn()
  const router = createAppRouter()
  await nextTurn()
  await router.load()
  // A phone's share sheet goes by these, and would share a published event from every other page.
  router.history.subscribe(() => {
    for (const tag of document.querySelectorAll('[rel=canonical],[property^=og]')) tag.remove()
  })
  await nextTurn()
  mount(container, <RouterProvider router={router} />)
}
