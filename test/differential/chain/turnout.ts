import { type Abi, type Address, encodeFunctionData, type Hex, pad, toHex, zeroAddress } from 'viem'
import { artifact } from '../../../cli/built.ts'
import { rpc } from '../../../cli/rpc.ts'
import { turnoutAbi } from '../../../src/generated/abi.ts'
import { type Call, GENESIS_TIME, send } from './node.ts'

export const DAY = 86_400
export const DEPOSIT = 10n ** 16n
const START = GENESIS_TIME + 2 * DAY
const MANY_SCRIPTS =
  '. Übungsabend, Straße, ΟΔΟΣ, İzmir, Łódź, ＡＢＣ, O’Brien, ｶﾞｷ, Йога, किताब, a_b\\c 𐐀'

export const person = (n: number): Address => pad(toHex(0xa000 + n), { size: 20 })
export const schedule = (start: number): object => ({
  start,
  end: start + 7200,
  cutoff: start - 3600,
})
export const details = (name: string): object => ({
  name,
  description: `All about ${name}${name.includes('walk') ? MANY_SCRIPTS : ''}`,
  link: '',
  imageURL: '',
  location: name.length % 2 ? 'Lisbon' : 'Online',
  timeZone: 'Europe/Lisbon',
})

const abi: Abi = turnoutAbi

/** A call by `person(from)`. */
export function callTo(
  to: Address,
  from: number,
  functionName: string,
  args: unknown[],
  value = 0n,
): Call {
  return { from: person(from), to, value, data: encodeFunctionData({ abi, functionName, args }) }
}

export function eventId(url: string, contract: Address, host: number, salt: Hex): Promise<Hex> {
  const { to, data } = callTo(contract, host, 'eventId', [person(host), salt])
  return rpc<Hex>(url, 'eth_call', [{ to, data }, 'latest'])
}

/**
 * Deploys the contract and takes four events through all that the first one logs, but credits and
 * lapsing. One event has ended and is left `unsettled`.
 */
export async function seedTurnout(url: string): Promise<{ contract: Address; unsettled: Hex }> {
  const to = await send(url, { from: person(0), data: artifact('Turnout').bytecode })
  const call = (from: number, name: string, args: unknown[], value = 0n): Promise<Address> =>
    send(url, callTo(to, from, name, args, value))

  async function create(host: number, name: string, capacity: number, start: number): Promise<Hex> {
    const salt = pad(toHex(capacity))
    const beneficiary = name.includes('talks') ? person(10) : zeroAddress
    const terms = { token: zeroAddress, beneficiary, deposit: DEPOSIT, capacity }
    await call(host, 'createEvent', [salt, { ...terms, schedule: schedule(start) }, details(name)])
    return eventId(url, to, host, salt)
  }

  const supper = await create(1, 'Supper club', 3, START)
  const talks = await create(1, 'Lightning talks', 20, START)
  const walk = await create(2, 'Café walk', 5, START + 30 * DAY)
  const chess = await create(2, '100% chess', 2, START + DAY)
  for (const guest of [3, 4, 5]) await call(guest, 'rsvp', [supper], DEPOSIT)
  for (const guest of [6, 7, 8, 9]) await call(guest, 'joinWaitlist', [supper], DEPOSIT)
  for (const guest of [2, 3, 4, 6]) await call(guest, 'rsvp', [talks], DEPOSIT)
  for (const guest of [1, 3]) await call(guest, 'rsvp', [walk], DEPOSIT)
  await call(5, 'rsvp', [chess], DEPOSIT)
  await call(4, 'cancelRsvp', [supper])
  await call(8, 'cancelRsvp', [supper])
  await call(1, 'setCapacity', [supper, 4])
  await call(1, 'setDoorStaff', [supper, person(2), true])
  await call(1, 'editDetails', [talks, details('Lightning TALKS, part 2')])
  await call(2, 'reschedule', [walk, schedule(START + 31 * DAY)])
  await call(1, 'release', [talks, person(6)])
  await call(2, 'cancelEvent', [chess])
  await call(2, 'payOut', [chess, [person(5)]])
  await rpc(url, 'evm_setNextBlockTimestamp', [START])
  await call(2, 'checkIn', [supper, [3, 6].map(person)])
  await call(1, 'checkIn', [talks, [person(3)]])
  await rpc(url, 'evm_setNextBlockTimestamp', [START + 2 * DAY])
  await call(1, 'settle', [supper])
  await call(1, 'payOut', [supper, [3, 6].map(person)])
  await call(9, 'payOut', [supper, [person(9)]])
  return { contract: to, unsettled: talks }
}
