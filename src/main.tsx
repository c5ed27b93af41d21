import './ui/theme.css'
import { RouterProvider } from '@tanstack/react-router'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { loadConfig } from './app/load-config.ts'
import { router } from './app/router.ts'
import { SetupProblem } from './app/SetupProblem.tsx'
import { startServices } from './app/services.ts'
import { setSite } from './domain/site.ts'
import { restoreQueue } from './features/door/queue.ts'
import { dropOfflineCopy } from './offline/offline-copy.ts'

if (import.meta.env.DEV) void dropOfflineCopy()

const root = createRoot(document.getElementById('root') as HTMLElement)

loadConfig().then(
  (config) => {
    setSite(config)
    restoreQueue()
    startServices()
    root.render(
      <StrictMode>
        <RouterProvider router={router} />
      </StrictMode>,
    )
  },
  (error: Error) =>
    root.render(
      <main className="py-16">
        <SetupProblem message={error.message} />
      </main>,
    ),
)
