import { Check, Copy } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { Button, type ButtonLook } from './Button.tsx'

interface CopyButtonProps extends ButtonLook {
  text: string
  children: ReactNode
}

export function CopyButton({ text, children, ...look }: CopyButtonProps): ReactNode {
  const [copied, setCopied] = useState(false)
  useEffect(() => {
    if (!copied) return
    const timer = setTimeout(() => setCopied(false), 2000)
    return () => clearTimeout(timer)
  }, [copied])

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(true)
    } catch {
      // Plain http pages have no clipboard.
      prompt('Copy this:', text)
    }
  }

  return (
    <Button {...look} onClick={copy}>
      {copied ? <Check /> : <Copy />}
      <span aria-live="polite">{copied ? 'Copied' : children}</span>
    </Button>
  )
}
