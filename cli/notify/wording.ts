// What each mail says. Every string here is plain text, which layout.ts escapes.
import { LAPSE_DELAY, settlementOf, titleOf } from '../../src/domain/event.ts'
import { type Hex, shortHex, ZERO_ADDRESS } from '../../src/domain/hex.ts'
import { formatMoney } from '../../src/domain/money.ts'
import { tidyName } from '../../src/domain/person-name.ts'
import { plural } from '../../src/domain/plural.ts'
import { isAtRisk, owedTo, type Standing } from '../../src/domain/standing.ts'
import { formatMoment } from '../../src/domain/time-format.ts'
import { currentZone } from '../../src/domain/time-zone.ts'
import type { Kind, MailedEvent, Notice } from './notice.ts'
import type { MailSite } from './site.ts'

export interface Words {
  /** The subject is this, then the event's title. */
  heading: string
  lead: string
  /** What happens to the deposit, and by when. */
  money?: string | false
  button: string
  /** The event's page unless given. */
  route?: string
  /** Whether to say when and where the event is. */
  facts?: boolean
  calendar?: boolean
}

export const mailTitle = (event: MailedEvent): string => titleOf({ name: tidyName(event.name) })

/** Never the server's own zone, which means nothing to the reader. */
export const mailZone = (event: MailedEvent): string => currentZone(event.timeZone) ?? 'UTC'

export function wordsFor(
  { config }: MailSite,
  notice: Notice,
  { account, standing, now }: { account: Hex; standing: Standing; now: number },
): Words {
  const { event } = notice
  const coin = { address: ZERO_ADDRESS, ...config.chain.nativeCurrency }
  const token = [coin, ...config.tokens].find(({ address }) => address === event.token)
  // An unlisted token's name is only its own claim, so its amounts are left to the page.
  const sum = (amount: bigint, noun: string): string =>
    token ? `${formatMoney(amount, token)} ${noun}` : noun
  const at = (time: number): string => formatMoment(time, mailZone(event))
  const deposit = sum(event.deposit, 'deposit')
  const hasDeposit = event.deposit > 0n
  const owed = owedTo(event, standing, now)
  const isSeated = standing.status === 'seated'
  const isRequest = event.access === 'APPROVAL'
  const manage = `/events/${event.id}/manage`
  const toCollect = `Your ${deposit} is yours to collect. There is no deadline.`
  const refunded = hasDeposit && `Your ${deposit} was refunded in full.`

  function terms(): string | false {
    if (standing.status === 'checked-in')
      return hasDeposit && `Your ${deposit} was returned at the door.`
    if (standing.paid) return hasDeposit && `Your ${deposit} has been returned.`
    if (event.status !== 'OPEN') return owed > 0n && toCollect
    if (!isAtRisk(event, standing)) {
      const leave = isSeated ? 'cancel' : isRequest ? 'withdraw your request' : 'leave the waitlist'
      if (!hasDeposit) return `There is no deposit, and you can ${leave} at any time.`
      return isSeated
        ? `You can cancel at any time, and cannot lose your ${deposit}.`
        : `While you wait, you can ${leave} and get your ${deposit} back.`
    }
    const canCancel = now < event.cutoff
    if (!hasDeposit) {
      return `There is no deposit.${canCancel ? ` If plans change, cancel by ${at(event.cutoff)}.` : ''}`
    }
    const back = `Your ${deposit} comes back when you are checked in at the door.`
    return canCancel
      ? `${back} Can’t come? Cancel by ${at(event.cutoff)} for a full refund. After that, you lose it if you stay away.`
      : `${back} The time to cancel has passed, so you lose it if you stay away.`
  }

  const coming = { money: terms(), facts: true, button: 'Open the event' }
  const ticket = { ...coming, calendar: true, button: 'See your ticket' }
  const words: Record<Kind, () => Words> = {
    seat: () => ({
      ...ticket,
      heading: 'You’re going',
      lead: 'You have a seat. Show your ticket at the door.',
    }),
    promoted: () => ({
      ...ticket,
      heading: isRequest ? 'You’re approved' : 'You have a seat',
      lead: isRequest
        ? 'A host approved your request, so you have a seat.'
        : 'A seat came free, and it is yours. You are no longer on the waitlist.',
      button: 'See your seat',
    }),
    declined: () => ({
      heading: isRequest ? 'Your request was declined' : 'You’re off the waitlist',
      lead: isRequest ? 'The hosts did not give you a seat.' : 'A host took you off the waitlist.',
      money: refunded,
      button: 'Open the event',
    }),
    removed: () => ({
      heading: 'A host took back your seat',
      lead: 'You are no longer on the guest list.',
      money: refunded,
      button: 'Open the event',
    }),
    moved: () => ({
      ...coming,
      heading: `New ${notice.changed ?? 'time or place'}`,
      lead:
        notice.changed === 'cutoff'
          ? `The host moved the cutoff to ${at(event.cutoff)}. The time and place are the same.`
          : `The host changed the ${notice.changed ?? 'time or place'}. This is how it now stands.`,
      calendar: isSeated,
    }),
    cancelled: () => ({
      heading: 'Cancelled',
      lead: `The host cancelled this event, which was set for ${at(event.start)}.`,
      money: terms(),
      button: owed > 0n ? 'Collect your deposit' : 'Open the event',
    }),
    announcement: () => ({
      heading: 'From the hosts',
      lead: notice.text
        ? 'The hosts wrote to their guests:'
        : 'The hosts posted a private message. It can be read only on the event’s page.',
      money: hasDeposit && now < event.end && terms(),
      button: notice.text ? 'Open the event' : 'Read the message',
    }),
    cutoff: () =>
      isSeated
        ? {
            ...coming,
            heading: 'Still coming?',
            lead: 'The time to cancel is nearly up. If you are coming, there is nothing to do.',
            button: 'Keep or cancel your seat',
          }
        : {
            ...coming,
            heading: 'Still want a seat?',
            lead: `You are still waiting, and may get a seat at any moment until ${at(event.cutoff)}.`,
            money:
              hasDeposit &&
              `With a seat, you lose your ${deposit} if you stay away. If you can no longer come, leave before then for a full refund.`,
          },
    start: () => ({
      ...ticket,
      calendar: false,
      heading: 'Starting soon',
      lead: 'Have your ticket ready at the door.',
    }),
    settled: () =>
      standing.status === 'checked-in'
        ? {
            heading: 'Money to collect',
            lead: 'You came, so you get a share of the no-shows’ deposits.',
            money: `Your ${sum(owed, 'share')} is yours to collect. There is no deadline.`,
            button: 'Collect your share',
          }
        : {
            heading: 'Money to collect',
            lead: 'The host has settled, and you lost nothing.',
            money: toCollect,
            button: 'Collect your deposit',
          },
    lapsed: () => ({
      heading: 'Money to collect',
      lead: 'This event was never settled, so every guest gets their deposit back.',
      money: toCollect,
      button: 'Collect your deposit',
    }),
    credit: () => ({
      heading: 'Money to collect',
      lead: `A payment from this event could not be sent to your account, ${shortHex(account)}.`,
      money: `The ${sum(notice.amount ?? 0n, 'payment')} is kept for you, and you can withdraw it to any address. There is no deadline.`,
      button: 'Withdraw it',
      route: `/accounts/${account}`,
    }),
    requests: () => ({
      heading: `${plural(event.waiting, 'request')} to join`,
      lead: `${plural(event.waiting, 'guest is', 'guests are')} waiting for your answer, with ${plural(event.capacity - event.seats, 'seat')} free.`,
      money:
        hasDeposit &&
        `Each request holds a ${deposit}, which declining refunds. A guest approved from ${at(event.cutoff)} cannot lose it.`,
      facts: true,
      button: 'Review requests',
      route: manage,
    }),
    settle: () => {
      const { forfeited } = settlementOf(event)
      const heirs = event.beneficiary ? 'the event’s beneficiary' : 'the guests who came'
      const left = token ? formatMoney(forfeited, token) : plural(event.atRisk, 'deposit')
      const effect =
        forfeited > 0n
          ? `${plural(event.atRisk, 'no-show')} left ${left}, which settling gives to ${heirs}.`
          : 'As things stand nobody loses a deposit, and settling frees them all.'
      return {
        heading: 'Time to settle',
        lead: `${event.checkedIn} of ${plural(event.seats, 'guest')} checked in. If anyone came and was missed, check them in first.`,
        money: `${effect} If nobody settles by ${at(event.end + LAPSE_DELAY)}, every guest gets their deposit back.`,
        button: 'Review and settle',
        route: manage,
      }
    },
  }
  return words[notice.kind]()
}
