import { useEffect } from 'react'
import { siteName } from '@/domain/site.ts'

export function usePageTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} · ${siteName()}` : siteName()
  }, [title])
}
