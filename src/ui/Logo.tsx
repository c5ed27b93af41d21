import type { ReactNode } from 'react'

/** Longer than this, a name needs smaller type to share a phone's header with the buttons. */
const SHORT_NAME = 8

export function Logo({ site = {} }: { site?: { name?: string; logo?: string } }): ReactNode {
  const { name = 'Turnout', logo = 'icon.svg' } = site
  const size = name.length > SHORT_NAME ? 'text-sm leading-tight sm:text-lg' : 'text-lg'
  return (
    <span className="flex items-center gap-2">
      <img src={`./${logo}`} alt="" className="size-[28px] shrink-0 object-contain" />
      <bdi translate="no" className={`line-clamp-2 font-semibold tracking-tight ${size}`}>
        {name}
      </bdi>
    </span>
  )
}
