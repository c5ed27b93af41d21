import { type ReactNode, useState } from 'react'
import { loadWallet } from '@/chain/wallet/load.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'

export function SwitchNetworkButton(): ReactNode {
  const [refused, setRefused] = useState(false)
  const { name, id } = site().chain

  async function switchNetwork(): Promise<void> {
    setRefused(false)
    try {
      await (await loadWallet()).switchToSiteChain()
    } catch {
      setRefused(true)
    }
  }

  return (
    <>
      <Button variant="primary" size="sm" onClick={switchNetwork}>
        Switch to {name}
      </Button>
      {refused && (
        <p className="w-full text-ink text-sm">
          The wallet did not switch. Choose {name} (chain {id}) in the wallet itself.
        </p>
      )}
    </>
  )
}
