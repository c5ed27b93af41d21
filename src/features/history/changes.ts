import type { Activity } from '@/data/history/activity.ts'
import type { Hex } from '@/domain/hex.ts'

export interface ChangeGroup {
  title: string
  kinds: readonly Activity['kind'][]
}

export const changeGroups: readonly ChangeGroup[] = [
  { title: 'Joined', kinds: ['RSVP', 'WAITLIST_JOIN', 'PROMOTE'] },
  { title: 'Left', kinds: ['RSVP_CANCEL', 'WAITLIST_LEAVE', 'RELEASE'] },
  { title: 'Came', kinds: ['CHECK_IN'] },
  { title: 'Paid', kinds: ['PAY_OUT', 'SETTLE'] },
]

/** Each person in a group once, with the last thing they did in it. `rows` is oldest first. */
export function peopleIn(
  { kinds }: ChangeGroup,
  rows: readonly Activity[],
  beneficiary: Hex | undefined,
): Activity[] {
  const people = new Map<Hex, Activity>()
  for (const row of rows.filter(({ kind }) => kinds.includes(kind))) {
    // Settling pays a beneficiary at once. Guests' shares have rows of their own.
    const id = row.kind === 'SETTLE' ? beneficiary : row.account.id
    if (!id) continue
    if (row.kind !== 'SETTLE' && row.kind !== 'PAY_OUT') people.set(id, row)
    else if (row.amount !== '0') {
      const amount = String(BigInt(row.amount) + BigInt(people.get(id)?.amount ?? 0))
      people.set(id, { ...row, kind: 'PAY_OUT', amount, account: { id } })
    }
  }
  return [...people.values()]
}
