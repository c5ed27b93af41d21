import { useEffect, useState } from 'react'
import { type Hex, parseAddress } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

const TYPING_MS = 300

/** The one address that a search names: itself, or an ENS name's where the site is set up for it. */
export function useNamedAddress(query: string): Hex | undefined {
  const name = query.trim()
  const [resolved, setResolved] = useState<{ name: string; address: Hex | null }>()
  useEffect(() => {
    if (!site().ens || !/^[^.\s]+(\.[^.\s]+)+$/.test(name)) return
    const resolve = async (): Promise<void> => {
      const { readEnsAddress } = await import('@/chain/read-ens.ts')
      setResolved({ name, address: await readEnsAddress(name) })
    }
    // A name that cannot be looked up simply matches nobody.
    const timer = setTimeout(() => resolve().catch(() => {}), TYPING_MS)
    return () => clearTimeout(timer)
  }, [name])
  return parseAddress(name) ?? ((resolved?.name === name && resolved.address) || undefined)
}
