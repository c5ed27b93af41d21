import { type ReactNode, useMemo } from 'react'
import { coverArt } from './cover-art.ts'
import { OutsideImage } from './OutsideImage.tsx'

const fill = 'absolute inset-0 size-full object-cover'

interface CoverProps {
  /** Undefined in index.html, where the art is put in later. */
  id: string | undefined
  /** Untrusted. Only https is loaded, and art made from the id shows until or unless it arrives. */
  imageURL?: string | null
  /** Sets the size and corners. */
  className: string
  /** For one of many, which may never be scrolled to. */
  lazy?: boolean
}

export function Cover({ id, imageURL, className, lazy }: CoverProps): ReactNode {
  const art = useMemo(() => id && coverArt(id), [id])
  const loading = lazy ? 'lazy' : undefined
  return (
    <div className={`relative shrink-0 overflow-hidden ${className}`}>
      <img src={art} alt="" loading={loading} draggable={false} className={fill} />
      <OutsideImage url={imageURL} loading={loading} className={fill} />
    </div>
  )
}
