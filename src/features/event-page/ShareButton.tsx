import { Share } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'

/** A phone's share sheet where there is one, and the clipboard elsewhere. */
export function ShareButton({ title, url }: { title: string; url: string }): ReactNode {
  if (!navigator.share || !matchMedia('(pointer: coarse)').matches) {
    return (
      <CopyButton size="sm" text={url}>
        Copy link
      </CopyButton>
    )
  }
  // Closing the sheet rejects, and is no failure.
  const share = (): Promise<void> => navigator.share({ title, url }).catch(() => {})
  return (
    <Button size="sm" onClick={share}>
      <Share /> Share
    </Button>
  )
}
