import { turnoutCall } from '@/chain/contract.ts'
import { readContractVersion } from '@/chain/contract-version.ts'
import { predictEventId } from '@/chain/transactions/evidence.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import { scopeOf } from '@/data/event/scope.ts'
import { hostAccountKey } from '@/data/keys/account-key.ts'
import { type Access, detailsOf, type TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { scheduleArgument } from '@/domain/schedule.ts'
import { makeForm } from '@/domain/sealed/form.ts'
import { invitationAddress } from '@/domain/sealed/invitation.ts'
import { hostKeyOf, invitationKeyOf } from '@/domain/sealed/keys.ts'

/** In the order of the contract's enum. */
const ACCESSES: Access[] = ['OPEN', 'INVITATION', 'APPROVAL']

/** What goes into the form, in clear. */
export interface FormText {
  questions: string
  place: string
}

export async function creationCall(
  host: Hex,
  salt: Hex,
  event: TurnoutEvent,
  text: FormText,
): Promise<Call> {
  const { token, deposit, beneficiary = ZERO_ADDRESS, capacity, access = 'OPEN' } = event
  const terms = { token, deposit, beneficiary, capacity, schedule: scheduleArgument(event) }
  if ((await readContractVersion()) === 1) {
    if (access === 'OPEN' && !text.questions)
      return turnoutCall('createEvent', [salt, terms, detailsOf(event)])
    throw new Failure(
      'error',
      'This site’s contract has no approval, invitations or questions. Nothing was sent.',
    )
  }

  const id = predictEventId(host, salt)
  const hostKey = hostKeyOf(await hostAccountKey(host), id)
  const invitation =
    access === 'INVITATION' ? invitationAddress(invitationKeyOf(hostKey, 0)) : undefined
  return turnoutCall('createEventWithForm', [
    salt,
    terms,
    detailsOf(event),
    ACCESSES.indexOf(access),
    invitation ?? ZERO_ADDRESS,
    await makeForm(scopeOf(id), host, hostKey, text),
  ])
}
