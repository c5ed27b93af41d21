import type { ReactNode } from 'react'

export function PastFrame(props: {
  blockParam: string | undefined
  children: ReactNode
}): ReactNode {
  return props.children
}
