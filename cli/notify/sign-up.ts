import { isHex, verifyTypedData } from 'viem'
import {
  type EmailAnswer,
  type EmailRequest,
  emailTypedData,
  parseEmail,
} from '../../src/domain/email-request.ts'
import { DAY } from '../../src/domain/event.ts'
import { type Hex, parseAddress, parseEventId } from '../../src/domain/hex.ts'
import type { Parts } from './parts.ts'

/** Long enough for a multisig's owners to sign. */
const SIGNATURE_LIFE = DAY

function parseRequest(body: string): EmailRequest | string {
  let fields: Partial<Record<keyof EmailRequest, unknown>>
  try {
    fields = { ...JSON.parse(body) }
  } catch {
    return 'The request is not JSON.'
  }
  const text = (value: unknown): string => (typeof value === 'string' ? value : '')
  const { email, signedAt, signature } = fields
  const account = parseAddress(text(fields.account))
  const event = parseEventId(text(fields.event))
  if (!account) return '"account" must be an address.'
  if (typeof email !== 'string' || parseEmail(email) !== email)
    return '"email" must be one email address.'
  if (!Number.isSafeInteger(signedAt)) return '"signedAt" must be a time in Unix seconds.'
  if (!isHex(signature)) return '"signature" must be hex.'
  if (fields.event !== undefined && !event) return '"event" must be an event’s id.'
  return { account, email, signedAt: Number(signedAt), signature, event }
}

/** A key signs for its account, delegated by EIP-7702 or not. A contract wallet is asked. */
async function isSigned({ site, reader }: Parts, request: EmailRequest): Promise<boolean> {
  const { account: address, signature }: { account: Hex; signature: Hex } = request
  const signed = { ...emailTypedData(site.config, site.notifyUrl, request), address, signature }
  if (await verifyTypedData(signed).catch(() => false)) return true
  return reader.onNode((client) => client.verifyTypedData(signed).catch(() => false))
}

/** Answers "Get updates by email" with a status and a body. Errors are sentences for the guest. */
export async function signUp(parts: Parts, body: string): Promise<[number, EmailAnswer]> {
  const request = parseRequest(body)
  if (typeof request === 'string') return [400, { error: request }]
  if (Math.abs((await parts.reader.now()).time - request.signedAt) > SIGNATURE_LIFE) {
    return [400, { error: 'The request is out of date. Reload the page and ask again.' }]
  }
  if (!(await isSigned(parts, request))) {
    return [403, { error: 'The signature is not this account’s, so nothing was sent.' }]
  }
  const status = parts.subscriptions.request(request)
  if (status !== 'limited') return [200, { status }]
  return [429, { error: 'That address has had too many confirmations today. Try again tomorrow.' }]
}
