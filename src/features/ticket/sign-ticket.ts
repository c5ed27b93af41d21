import { checkSignature, ticketTypedData } from '@/chain/ticket-signature.ts'
import { explain } from '@/chain/transactions/explain.ts'
import { signTyped } from '@/chain/wallet/signer.ts'
import type { Hex } from '@/domain/hex.ts'
import { formatTicket } from '@/domain/ticket.ts'

const BY_ADDRESS = 'Your seat is safe: the door can find you by your address.'

/** Asks the wallet for a ticket and returns its code. Rejects with a sentence for the guest. */
export async function signTicket(eventId: Hex, guest: Hex): Promise<string> {
  const signature = await signTyped(guest, ticketTypedData(eventId, guest)).catch((error) => {
    const { reason, message } = explain(error)
    throw new Error(reason === 'rejected' ? 'You declined, so no ticket was made.' : message)
  })
  const ticket = { eventId, guest, signature }
  // Better found out now than at the front of the queue.
  if ((await checkSignature(ticket)) === 'invalid') {
    throw new Error(`The door would not accept the signature your wallet gave. ${BY_ADDRESS}`)
  }
  const code = formatTicket(ticket)
  if (!code) throw new Error(`Your wallet’s signature is too long for a QR code. ${BY_ADDRESS}`)
  return code
}
