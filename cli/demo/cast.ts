import { type Address, keccak256, type LocalAccount, stringToHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { anvilKeys, namedAccount } from '../local/accounts.ts'
import type { Story } from './story.ts'

const REGULARS = 64

export interface Cast {
  host(index: number): LocalAccount
  doorStaff: LocalAccount
  demoGuests: LocalAccount[]
  /** The same people turn up at many events, so that each has a history. */
  regulars: LocalAccount[]
  cause: Address
}

export function createCast(): Cast {
  return {
    host: (index) => (index ? namedAccount(`host ${index}`) : privateKeyToAccount(anvilKeys[1])),
    demoGuests: [privateKeyToAccount(anvilKeys[2]), privateKeyToAccount(anvilKeys[3])],
    doorStaff: privateKeyToAccount(anvilKeys[4]),
    regulars: Array.from({ length: REGULARS }, (_, index) => namedAccount(`guest ${index}`)),
    cause: namedAccount('cause').address,
  }
}

/** In the order they join: dropouts first, then those who come. The second demo guest joins last. */
export function guestsOf(story: Story, cast: Cast): LocalAccount[] {
  const [first, second] = cast.demoGuests.slice(0, story.demoGuests ?? 0)
  const guests = cast.regulars
    .map((guest) => ({ guest, lot: keccak256(stringToHex(story.name + guest.address)) }))
    .sort((a, b) => a.lot.localeCompare(b.lot))
    .slice(0, story.guests)
    .map(({ guest }) => guest)
  if (first) guests[story.dropouts ?? 0] = first
  if (second) guests[guests.length - 1] = second
  return guests
}
