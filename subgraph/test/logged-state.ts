// What the contract logs and never stores, found by searching back through its logs.
import { type Address, type Hex, isAddressEqual, parseEventLogs } from 'viem'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { contract } from './chain.ts'

/** The contract's logs in a block, with what their `Activity` rows should say of where they are. */
export function readLogs(receipts, timestamp: number) {
  const logs = receipts.flatMap(({ logs }) => logs).filter(({ address }) => address === contract)
  return parseEventLogs({ abi: turnoutAbi, logs }).map((log) => ({
    name: log.eventName,
    args: log.args,
    sequence: (BigInt(log.blockNumber) << 32n) + BigInt(log.logIndex),
    blockNumber: Number(log.blockNumber),
    timestamp,
    transactionHash: log.transactionHash,
  }))
}

const named = (logs, ...names: string[]) => logs.filter(({ name }) => names.includes(name))
const ofEvent = (logs, id: Hex) => logs.filter(({ args }) => args.id === id)
const ofGuest = (logs, id: Hex, guest: Address) =>
  ofEvent(logs, id).filter(({ args }) => args.guest && isAddressEqual(args.guest, guest))

export function formOf(logs, id: Hex) {
  return named(ofEvent(logs, id), 'FormSet').at(-1)?.args.form ?? null
}

export function announcementsOf(logs, id: Hex) {
  return named(ofEvent(logs, id), 'Announced').map(({ args, timestamp }) => ({
    author: { id: args.author },
    text: args.text,
    sealedText: args.sealedText,
    timestamp,
  }))
}

/** A name from before the guest last joined does not count. */
export function publicNameOf(logs, id: Hex, guest: Address) {
  const last = named(ofGuest(logs, id, guest), 'RSVPed', 'Waitlisted', 'NoteSet').at(-1)
  return last.args.note?.publicName || null
}

/** A key that was shared before the guest's first note does not count. */
export function noteOf(logs, id: Hex, guest: Address) {
  const changes = named(ofGuest(logs, id, guest), 'NoteSet', 'KeyShared')
  const notes = named(changes, 'NoteSet')
  if (notes.length === 0) return undefined
  const { name, answers, guestKey } = notes.at(-1).args.note
  const shared = named(changes.slice(changes.indexOf(notes[0])), 'KeyShared').at(-1)
  return {
    id: id + guest.slice(2),
    name,
    answers,
    guestKey,
    sharedKey: shared?.args.sealedKey ?? null,
    sequence: changes.at(-1).sequence,
  }
}

export function profileOf(logs, address: Address) {
  const last = named(logs, 'ProfileSet').findLast(({ args }) =>
    isAddressEqual(args.account, address),
  )
  return last ? { name: last.args.name, imageURL: last.args.imageURL, link: last.args.link } : null
}
