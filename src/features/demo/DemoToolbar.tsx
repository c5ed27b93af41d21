import { FlaskConical, Inbox } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useClock } from '@/chain/clock.ts'
import { rpc } from '@/chain/rpc.ts'
import { loadWallet } from '@/chain/wallet/load.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import { demoLabel } from '@/data/account/use-account-name.ts'
import { poll } from '@/data/sync/poll.ts'
import { DAY, HOUR } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { formatMoment } from '@/domain/time-format.ts'

const skips = [
  { short: '+1h', long: 'Skip an hour', seconds: HOUR },
  { short: '+1d', long: 'Skip a day', seconds: DAY },
  { short: '+1w', long: 'Skip a week', seconds: 7 * DAY },
]

const controlClass = 'h-8 rounded-lg border border-line bg-surface px-1.5 font-medium sm:px-2'

/** Lets one person play host and guest. Rendered only when the chain is local. */
export default function DemoToolbar(): ReactNode {
  const address = useWallet((wallet) => wallet.address)
  const now = useClock((clock) => clock.now)
  const inboxUrl = site().demo?.inboxUrl
  const [stopped, setStopped] = useState(false)

  function attempt(action: () => Promise<unknown>): void {
    action().then(
      () => setStopped(false),
      () => setStopped(true),
    )
  }

  async function skip(seconds: number): Promise<void> {
    await rpc('evm_increaseTime', [seconds])
    await rpc('evm_mine')
    poll.wake()
  }

  return (
    <div className="page-column flex flex-wrap items-center gap-1.5 py-1 text-[0.8125rem]">
      <span className="mr-1 flex shrink-0 items-center gap-1.5 font-medium text-muted">
        <FlaskConical className="size-4" />
        <span className="max-sm:sr-only">Demo</span>
      </span>
      <select
        aria-label="Demo account"
        value={address && demoLabel(address) ? address : ''}
        onChange={({ target: { value } }) =>
          attempt(async () => (await loadWallet()).connectDemoAccount(value as Hex))
        }
        className={`${controlClass} mr-auto min-w-0 max-w-max grow basis-20`}
      >
        <option value="" disabled>
          Act as…
        </option>
        {site().demo?.accounts.map(({ address, label }) => (
          <option key={address} value={address}>
            {label}
          </option>
        ))}
      </select>
      {stopped ? (
        <span role="alert" className="text-bad">
          The local chain is not running
        </span>
      ) : (
        <span className="mr-1 text-muted max-sm:hidden">{formatMoment(now)}</span>
      )}
      {skips.map(({ short, long, seconds }) => (
        <button
          key={short}
          type="button"
          title={long}
          aria-label={`${short}: ${long}`}
          onClick={() => attempt(() => skip(seconds))}
          className={`${controlClass} shrink-0 hover:bg-page`}
        >
          {short}
        </button>
      ))}
      {inboxUrl && (
        <a
          href={inboxUrl}
          target="_blank"
          rel="noreferrer"
          className={`${controlClass} flex shrink-0 items-center gap-1.5 hover:bg-page`}
        >
          <Inbox className="size-4" />
          <span className="max-sm:sr-only">Inbox</span>
        </a>
      )}
    </div>
  )
}
