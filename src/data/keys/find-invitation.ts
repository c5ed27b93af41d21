import { readPolicy } from '@/chain/read-event.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { invitationAddress } from '@/domain/sealed/invitation.ts'
import { invitationKeyOf } from '@/domain/sealed/keys.ts'
import { linkKeysOf } from './fit-keys.ts'

/** Two hosts who replace the link at once count two replacements and make one key. */
const RACES_ALLOWED = 4

/** The key of the event's present invitation, from a link or a host's key. Null if the device lacks it. */
export async function findInvitation(eventId: Hex, hostKey: Hex | undefined): Promise<Hex | null> {
  const policy = await readPolicy(eventId)
  if (!policy) return null
  const linked = linkKeysOf(eventId).flatMap(({ kind, key }) => (kind === 'invitation' ? key : []))
  const derived = Array.from({ length: RACES_ALLOWED }, (_, back) =>
    hostKey ? [invitationKeyOf(hostKey, policy.replacements - back)] : [],
  )
  const present = lowerHex(policy.invitation)
  return [...linked, ...derived.flat()].find((key) => invitationAddress(key) === present) ?? null
}
