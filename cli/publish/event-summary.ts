import type { SiteConfig } from '../../src/domain/config.ts'
import { type TurnoutEvent, titleOf } from '../../src/domain/event.ts'
import { describeSpan } from '../../src/domain/event-times.ts'
import { ZERO_ADDRESS } from '../../src/domain/hex.ts'
import { formatMoney } from '../../src/domain/money.ts'
import { tidyName } from '../../src/domain/person-name.ts'
import { currentZone } from '../../src/domain/time-zone.ts'

/** An event in a few words, each on one line. */
export interface EventSummary {
  title: string
  zone: string
  days: string
  hours: string
  place: string
  /** `0.01 ETH deposit` */
  deposit: string
  isCancelled: boolean
}

/** The event's own, or UTC: a published page does not know its reader's. */
export function publishedZone(event: TurnoutEvent): string {
  return currentZone(event.timeZone) ?? 'UTC'
}

/** Undefined for a token that the site does not list, since any token can take any name. */
export function depositAmount(
  { deposit, token }: TurnoutEvent,
  config: SiteConfig,
): string | undefined {
  const listed =
    token === ZERO_ADDRESS
      ? config.chain.nativeCurrency
      : config.tokens.find(({ address }) => address === token)
  return listed && formatMoney(deposit, listed)
}

function describeDeposit(event: TurnoutEvent, config: SiteConfig): string {
  if (event.deposit === 0n) return 'No deposit'
  const amount = depositAmount(event, config)
  return amount ? `${amount} deposit` : 'Deposit in an unverified token'
}

export function summarize(event: TurnoutEvent, config: SiteConfig): EventSummary {
  const zone = publishedZone(event)
  return {
    title: titleOf({ name: tidyName(event.name) }),
    zone,
    ...describeSpan(event, zone),
    place: tidyName(event.location),
    deposit: describeDeposit(event, config),
    isCancelled: event.status === 'CANCELLED',
  }
}

/** The line under the title in a link's preview. */
export function summaryLine({ days, hours, place, deposit, isCancelled }: EventSummary): string {
  const parts = [isCancelled && 'Cancelled', `${days}, ${hours}`, place, !isCancelled && deposit]
  return parts.filter(Boolean).join(' · ')
}
