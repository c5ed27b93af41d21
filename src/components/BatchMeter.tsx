import type { ReactNode } from 'react'
import { type BatchProgress, MOST_A_BATCH } from '@/data/transactions/batches.ts'
import { Meter } from '@/ui/Meter.tsx'

export function BatchMeter({
  done,
  total,
  most = MOST_A_BATCH,
  verb,
}: BatchProgress & { verb: string }): ReactNode {
  return (
    <div className="grid gap-2">
      <Meter label={`Guests ${verb}`} value={done} max={total} />
      <p role="status" className="text-muted text-sm tabular-nums">
        {done.toLocaleString('en-US')} of {total.toLocaleString('en-US')} {verb}.
        {total - done > most &&
          ` They go in batches of up to ${most}, and a wallet asks once for each. You can stop and go on later.`}
      </p>
    </div>
  )
}
