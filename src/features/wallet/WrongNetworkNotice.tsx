import type { ReactNode } from 'react'
import { SwitchNetworkButton } from '@/components/SwitchNetworkButton.tsx'
import { Notice } from '@/ui/Notice.tsx'

export default function WrongNetworkNotice(): ReactNode {
  return (
    <Notice
      tone="warn"
      title="Your wallet is on another network"
      action={<SwitchNetworkButton />}
    />
  )
}
