import { createRootRoute, retainSearchParams } from '@tanstack/react-router'
import { Shell } from '@/app/Shell.tsx'
import { textParam } from '@/app/search.ts'

export const Route = createRootRoute({
  validateSearch: (search: Record<string, unknown>): { block?: string } =>
    'block' in search ? { block: textParam(search.block) } : {},
  // Links stay in the past until one sets `block: undefined`.
  search: { middlewares: [retainSearchParams(['block'])] },
  component: Shell,
})
