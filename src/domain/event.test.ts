import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { admission, DAY, phaseOf, settlementOf } from './event.ts'
import { canLeave, heldFor, owedTo } from './standing.ts'

const event = {
  status: 'OPEN',
  cutoff: 100,
  start: 200,
  end: 300,
  capacity: 5,
  seats: 4,
  waiting: 0,
  checkedIn: 3,
  atRisk: 1,
  revision: 1,
  deposit: 10n,
  beneficiary: undefined,
}

it.each([
  [99, 'open'],
  [100, 'past-cutoff'],
  [200, 'under-way'],
  [300, 'ended'],
  [300 + DAY - 1, 'ended'],
  [300 + DAY, 'ready-to-settle'],
  [300 + 14 * DAY - 1, 'ready-to-settle'],
  [300 + 14 * DAY, 'lapsed'],
])('at %i the phase is %s', (now, phase) => {
  expect(phaseOf(event, now)).toBe(phase)
})

it.each([
  [{}, 99, 'rsvp'],
  [{ seats: 5 }, 99, 'waitlist'],
  [{ waiting: 1 }, 99, 'waitlist'],
  [{ waiting: 1 }, 100, 'rsvp'],
  [{ seats: 5 }, 100, 'full'],
  [{}, 200, 'over'],
  [{ status: 'CANCELLED' }, 99, 'over'],
])('with %j at %i a newcomer gets: %s', (change, now, expected) => {
  expect(admission({ ...event, ...change }, now)).toBe(expected)
})

it('hands out exactly what is forfeited', () => {
  const terms = fc.record({
    checkedIn: fc.nat(50),
    atRisk: fc.nat(50),
    deposit: fc.bigInt(0n, 10n ** 24n),
    beneficiary: fc.constantFrom(undefined, '0x01'),
  })
  fc.assert(
    fc.property(terms, (state) => {
      const { forfeited, share, toBeneficiary, dust } = settlementOf(state)
      expect(share * BigInt(state.checkedIn) + toBeneficiary + dust).toBe(forfeited)
      expect(forfeited).toBe(state.checkedIn ? BigInt(state.atRisk) * state.deposit : 0n)
    }),
    { seed: 1 },
  )
})

describe('a guest’s money', () => {
  const guest = (status, change = {}) => ({ status, revision: 1, paid: false, ...change })
  const settled = { ...event, status: 'SETTLED' }

  it.each([
    ['a no-show', settled, guest('seated'), 0n],
    ['a no-show when nobody came', { ...settled, checkedIn: 0 }, guest('seated'), 10n],
    ['a no-show from before a reschedule', settled, guest('seated', { revision: 0 }), 10n],
    ['someone still waiting', settled, guest('waiting'), 10n],
    ['someone who came', settled, guest('checked-in'), 3n],
    ['someone already paid', settled, guest('checked-in', { paid: true }), 0n],
    ['a guest of a cancelled event', { ...event, status: 'CANCELLED' }, guest('seated'), 10n],
    ['a guest of an open event', event, guest('seated'), 0n],
  ])('owed to %s', (_, terms, standing, amount) => {
    expect(owedTo(terms, standing, 400)).toBe(amount)
  })

  it('turns from held to owed when the event lapses', () => {
    const lapse = 300 + 14 * DAY
    expect(heldFor(event, guest('seated'), lapse - 1)).toBe(10n)
    expect(heldFor(event, guest('seated'), lapse)).toBe(0n)
    expect(owedTo(event, guest('seated'), lapse)).toBe(10n)
  })

  it('can be taken back after the cutoff only by those who cannot forfeit', () => {
    expect(canLeave(event, guest('seated'), 99)).toBe(true)
    expect(canLeave(event, guest('seated'), 100)).toBe(false)
    expect(canLeave(event, guest('seated', { revision: 0 }), 100)).toBe(true)
    expect(canLeave(event, guest('waiting'), 100)).toBe(true)
  })
})
