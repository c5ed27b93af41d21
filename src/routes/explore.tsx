import { createFileRoute } from '@tanstack/react-router'
import { ExplorePage } from '@/features/explore/ExplorePage.tsx'
import { readParams } from '@/features/explore/params.ts'

export const Route = createFileRoute('/explore')({
  validateSearch: readParams,
  component: ExplorePage,
})
