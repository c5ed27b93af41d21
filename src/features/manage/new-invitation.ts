import { turnoutCall } from '@/chain/contract.ts'
import { readPolicy } from '@/chain/read-event.ts'
import type { Call } from '@/chain/transactions/record.ts'
import type { Hex } from '@/domain/hex.ts'
import { invitationAddress } from '@/domain/sealed/invitation.ts'
import { invitationKeyOf } from '@/domain/sealed/keys.ts'

/** The next key follows from the hosts', so every host's device can show the new link. */
export async function newInvitationCall(eventId: Hex, hostKey: Hex): Promise<Call> {
  const replacements = (await readPolicy(eventId))?.replacements ?? 0
  const address = invitationAddress(invitationKeyOf(hostKey, replacements + 1)) as Hex
  return turnoutCall('replaceInvitation', [eventId, address])
}
