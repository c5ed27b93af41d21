import { useEffect, useEffectEvent } from 'react'
import { listenForScans, type ScanHandler } from './listen.ts'

export function useHandScanner(onScan: ScanHandler): void {
  const report = useEffectEvent(onScan)
  useEffect(() => {
    const listening = new AbortController()
    listenForScans(report, listening.signal)
    return () => listening.abort()
  }, [])
}
