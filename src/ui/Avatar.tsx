import type { ReactNode } from 'react'
import { OutsideImage } from './OutsideImage.tsx'

interface AvatarProps {
  address: string
  /** Untrusted. Only https is loaded. */
  imageURL?: string
  size?: number
}

/** A picture, or else a colour of its own for each address. Decorative: put the name beside it. */
export function Avatar({ address, imageURL, size = 24 }: AvatarProps): ReactNode {
  const hue = Number.parseInt(address.slice(-6), 16) % 360
  const turn = Number.parseInt(address.slice(2, 6), 16) % 360
  return (
    <span
      aria-hidden
      className="inline-block shrink-0 overflow-hidden rounded-full"
      style={{
        width: size,
        height: size,
        background: `linear-gradient(${turn}deg, oklch(0.84 0.11 ${hue}), oklch(0.62 0.16 ${hue + 60}))`,
      }}
    >
      <OutsideImage url={imageURL} loading="lazy" className="size-full object-cover" />
    </span>
  )
}
