// For a visitor whom the hosts have not let in.
import type { Invitation } from '@/data/keys/use-invitation.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Headline } from './headline.tsx'

const WITHOUT_INVITATION: Partial<Record<Invitation['state'], Headline>> = {
  missing: {
    title: 'This event is by invitation',
    text: 'Open the invitation link that a host sent you, on this device.',
  },
  outdated: {
    title: 'Your invitation link does not work',
    text: 'The hosts have replaced it, or it was cut short. Ask them for the current one.',
  },
  unchecked: {
    title: 'Your invitation cannot be checked right now',
    text: 'The network could not be reached. This device keeps the invitation, so try again later.',
  },
}

export const UNLISTED_HEADLINE: Headline = {
  title: 'You cannot join it here',
  text: 'If you joined it before, sign in with that account to leave or collect.',
}

/** Undefined if nothing stands in the way. */
export function invitationHeadline({ state }: Invitation): Headline | undefined {
  return WITHOUT_INVITATION[state]
}

export function releaseHeadline(event: TurnoutEvent, release: 'declined' | 'removed'): Headline {
  return {
    title: release === 'declined' ? 'Your request was declined' : 'A host took back your seat',
    text: `${event.deposit > 0n ? 'Your deposit was refunded in full. ' : ''}You can ask again.`,
  }
}
