import { type Address, keccak256, type LocalAccount, stringToHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { anvilKeys, namedAccount } from '../local/accounts.ts'
import { demoGuestNames, hostNames, regularNames } from './names.ts'
import type { Story } from './story.ts'

export interface Person extends LocalAccount {
  name: string
  /** Whether everyone may see the name on an RSVP. */
  isPublic: boolean
}

export interface Cast {
  hosts: Person[]
  coHost: Person
  doorStaff: LocalAccount
  demoGuests: Person[]
  /** The same people turn up at many events, so that each has a history. */
  regulars: Person[]
  cause: Address
}

function person(account: LocalAccount, name: string, isPublic = true): Person {
  return { ...account, name, isPublic }
}

export function createCast(): Cast {
  const first = person(privateKeyToAccount(anvilKeys[2]), demoGuestNames[0], false)
  const second = person(privateKeyToAccount(anvilKeys[3]), demoGuestNames[1])
  return {
    hosts: hostNames.map((name, index) =>
      person(index ? namedAccount(`host ${index}`) : privateKeyToAccount(anvilKeys[1]), name),
    ),
    coHost: second,
    demoGuests: [first, second],
    doorStaff: privateKeyToAccount(anvilKeys[4]),
    regulars: regularNames.map((name, index) =>
      person(namedAccount(`guest ${index}`), name, index % 2 === 0),
    ),
    cause: namedAccount('cause').address,
  }
}

export function hostOf(story: Story, cast: Cast): Person {
  const host = cast.hosts[story.host]
  if (!host) throw new Error(`The demo has no host ${story.host} for "${story.name}".`)
  return host
}

/** In the order they join: dropouts first, then those who come. The second demo guest joins last. */
export function guestsOf(story: Story, cast: Cast): Person[] {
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
