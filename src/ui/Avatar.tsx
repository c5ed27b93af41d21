import type { ReactNode } from 'react'

/** A colour of its own for each address. Decorative: put the name beside it. */
export function Avatar({ address, size = 24 }: { address: string; size?: number }): ReactNode {
  const hue = Number.parseInt(address.slice(-6), 16) % 360
  const turn = Number.parseInt(address.slice(2, 6), 16) % 360
  return (
    <span
      aria-hidden
      className="inline-block shrink-0 rounded-full"
      style={{
        width: size,
        height: size,
        background: `linear-gradient(${turn}deg, oklch(0.84 0.11 ${hue}), oklch(0.62 0.16 ${hue + 60}))`,
      }}
    />
  )
}
