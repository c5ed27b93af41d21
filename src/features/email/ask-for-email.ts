import { currentTime } from '@/chain/clock.ts'
import { explain } from '@/chain/transactions/explain.ts'
import { signTyped } from '@/chain/wallet/signer.ts'
import {
  type EmailAnswer,
  type EmailRequest,
  emailTypedData,
  serviceLink,
} from '@/domain/email-request.ts'
import { site } from '@/domain/site.ts'

const PATIENCE_MS = 30_000
const UNREACHABLE =
  'The mail service cannot be reached. Try again later: your RSVPs are not affected.'

/** Has the account sign the request, and sends it. An error is a sentence for the guest. */
export async function askForEmail(
  notifyUrl: string,
  wanted: Pick<EmailRequest, 'account' | 'email' | 'event'>,
): Promise<EmailAnswer> {
  const request = { ...wanted, signedAt: currentTime() }
  let body: string
  try {
    const signature = await signTyped(request.account, emailTypedData(site(), notifyUrl, request))
    body = JSON.stringify({ ...request, signature })
  } catch (error) {
    const { reason, message } = explain(error)
    return { error: reason === 'rejected' ? 'You declined, so nothing was sent.' : message }
  }
  const signal = AbortSignal.timeout(PATIENCE_MS)
  const answer = await fetch(serviceLink(notifyUrl, 'subscribe'), { method: 'POST', body, signal })
    .then((response) => response.json())
    .catch(() => undefined)
  if (answer?.status === 'unconfirmed' || answer?.status === 'subscribed') return answer
  return { error: typeof answer?.error === 'string' ? answer.error : UNREACHABLE }
}
