import { type ReactNode, useState } from 'react'

interface OutsideImageProps {
  /** Untrusted. */
  url: string | null | undefined
  loading?: 'lazy'
  className: string
}

/** Someone else's decorative picture. Nothing, unless it is on https and loads. */
export function OutsideImage({ url, ...image }: OutsideImageProps): ReactNode {
  const [failed, setFailed] = useState<string>()
  const source = url?.trim() ?? ''
  if (!/^https:\/\//i.test(source) || failed === source) return null
  return (
    <img
      src={source}
      alt=""
      referrerPolicy="no-referrer"
      onError={() => setFailed(source)}
      {...image}
    />
  )
}
