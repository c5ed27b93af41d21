import { Share } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, type ButtonLook } from './Button.tsx'
import { CopyButton } from './CopyButton.tsx'

interface SendLinkButtonProps extends ButtonLook {
  url: string
  children: ReactNode
}

/** Opens the share sheet, or copies the link where there is none. */
export function SendLinkButton({ url, children, ...look }: SendLinkButtonProps): ReactNode {
  if (!navigator.canShare?.({ url })) {
    return (
      <CopyButton {...look} text={url}>
        {children}
      </CopyButton>
    )
  }
  return (
    <Button {...look} onClick={() => navigator.share({ url }).catch(() => {})}>
      <Share /> {children}
    </Button>
  )
}
