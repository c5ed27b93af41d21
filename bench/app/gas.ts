import type { Account, Chain, TestEvent } from '../../e2e/support/chain.ts'
import { report } from '../report.ts'

/** Whole transactions. The contract's own tests cover every operation and check a snapshot. */
async function gasOf(chain: Chain, event: TestEvent): Promise<Map<string, number>> {
  const { id, host, deposit } = event
  const used = new Map<string, number>()
  const run = async (by: Account, name: string, args: unknown[], value?: bigint): Promise<void> => {
    used.set(name, Number((await chain.write(by, name, [id, ...args], { value })).gasUsed))
  }
  const guest = await chain.account()
  await run(guest, 'rsvp', [], deposit)
  await run(guest, 'cancelRsvp', [])
  await run(host, 'release', [(await chain.rsvp(event)).address])
  await run(host, 'checkIn', [[(await chain.rsvp(event)).address]])
  await chain.rsvp(event, guest)
  await run(host, 'cancelEvent', [])
  await run(host, 'payOut', [[guest.address]])
  return used
}

export async function benchGas(chain: Chain, small: TestEvent, large: TestEvent): Promise<void> {
  const few = await gasOf(chain, small)
  const many = await gasOf(chain, large)
  const gaps = [...few].map(([name, gas]) => Math.abs((many.get(name) ?? 0) / gas - 1))
  report('Gas, large event against small, worst operation', Math.max(...gaps) * 100, '%', {
    atMost: 2,
  })
}
