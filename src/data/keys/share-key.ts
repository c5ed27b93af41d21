// Under approval, each admitted guest is sent the key to the private place and announcements.
import { turnoutCall } from '@/chain/contract.ts'
import type { Call } from '@/chain/transactions/record.ts'
import type { EventForm, TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_KEY } from '@/domain/hex.ts'
import { sealSharedKey, sharingLabel } from '@/domain/sealed/form.ts'
import type { LoggedNote } from '../device-copy.ts'
import { scopeOf } from '../event/scope.ts'
import { readNotes } from '../notes/read-notes.ts'

/** Whether the guest gave a key to seal to, and has not been sent the present one for it. */
export function isKeyDue(form: EventForm, note: LoggedNote | undefined): boolean {
  if (!note || note.guestKey === ZERO_KEY) return false
  return !note.sharedKey?.startsWith(sharingLabel(form, note.guestKey))
}

/** For those of the guests who are due one. None if this device lacks the hosts' key. */
export async function shareKeyCalls(
  event: TurnoutEvent,
  hostKey: Hex | undefined,
  guests: Hex[],
): Promise<Call[]> {
  const { id, host, form } = event
  if (event.access !== 'APPROVAL' || !form || !hostKey) return []
  // Approving must not wait on the notes. The manage page lists the keys that are left due.
  const notes = await readNotes(id, true).then(
    ({ notes }) => notes,
    () => undefined,
  )
  const calls: Call[] = []
  for (const guest of guests) {
    const note = notes?.get(guest)
    if (!note || !isKeyDue(form, note)) continue
    // A damaged key gets its label alone, so that it does not stay due for ever.
    const sealed = await sealSharedKey(
      { scope: scopeOf(id), host, guest },
      form,
      hostKey,
      note.guestKey,
    ).catch(() => sharingLabel(form, note.guestKey))
    calls.push(turnoutCall('shareKey', [id, guest, sealed]))
  }
  return calls
}
