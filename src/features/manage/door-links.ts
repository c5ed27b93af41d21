import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { create } from 'zustand'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/** Kept in browser storage as it stands: any change but a new optional field needs a new version. */
export interface DoorLink {
  eventId: Hex
  /** From 1, among this device's links to the event. */
  number: number
  address: Hex
  /** Random, since a co-host who was removed could work out one that followed from the hosts' key. */
  key: Hex
}

const stored = deviceStorage<DoorLink>('door-link', 1)

/** What this page has made, in case the browser will not store it. */
const useMade = create<Record<Hex, DoorLink>>(() => ({}))

function linksTo(eventId: Hex, made: Record<Hex, DoorLink>): DoorLink[] {
  return [...stored.all().filter(({ address }) => !made[address]), ...Object.values(made)]
    .filter((link) => link.eventId === eventId)
    .sort((a, b) => a.number - b.number)
}

/** Those made on this device, revoked or not. Elsewhere each shows as one of the door staff. */
export function useDoorLinks(eventId: Hex): DoorLink[] {
  return linksTo(eventId, useMade())
}

/** Stored before it is appointed, so that no door exists whose link is lost. */
export function makeDoorLink(eventId: Hex): DoorLink {
  const key = generatePrivateKey()
  const number = (linksTo(eventId, useMade.getState()).at(-1)?.number ?? 0) + 1
  const link = { eventId, number, address: lowerHex(privateKeyToAddress(key)), key }
  stored.set(link.address, link)
  useMade.setState({ [link.address]: link })
  return link
}
