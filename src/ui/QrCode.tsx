import { type ReactNode, useEffect, useState } from 'react'
import { codePicture } from './qr-code.ts'

interface QrCodeProps {
  text: string
  alt: string
  /** Sets its greatest width. */
  className?: string
}

export function QrCode({ text, alt, className = 'max-w-64' }: QrCodeProps): ReactNode {
  const [url, setUrl] = useState<string>()
  useEffect(() => {
    const made = URL.createObjectURL(codePicture(text))
    setUrl(made)
    return () => URL.revokeObjectURL(made)
  }, [text])
  return (
    <img src={url} alt={alt} className={`mx-auto aspect-square w-full rounded-xl ${className}`} />
  )
}
