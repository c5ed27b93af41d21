import { createFileRoute } from '@tanstack/react-router'
import { DiscoverPage } from '@/features/browse/DiscoverPage.tsx'
import { readParams } from '@/features/browse/params.ts'

export const Route = createFileRoute('/')({
  // In the first bundle: the front page should not wait for a second round of downloads.
  codeSplitGroupings: [],
  validateSearch: readParams,
  component: DiscoverPage,
})
