// WebAuthn, used only for its PRF: a secret that the same passkey gives again on every device.
import { base64urlnopad } from '@scure/base'
import { PRF_INPUT } from '@/domain/recovery-phrase.ts'
import { Failure } from '../transactions/failure.ts'

export interface PasskeySecret {
  credentialId: string
  secret: Uint8Array
}

/** No passkey can hold an account here. The message says why. */
export class PasskeysUnavailable extends Failure {
  override name = 'PasskeysUnavailable'

  constructor(message: string) {
    super('error', message)
  }
}

const NO_PRF = 'The passkeys on this device lack the feature that an account needs (PRF).'
const ES256 = -7
const EDDSA = -8
const RS256 = -257

const extensions = { prf: { eval: { first: PRF_INPUT } } }
const randomBytes = (): Uint8Array<ArrayBuffer> => crypto.getRandomValues(new Uint8Array(32))

async function prompt(ask: () => Promise<Credential | null>): Promise<PublicKeyCredential> {
  if (!('PublicKeyCredential' in window)) {
    throw new PasskeysUnavailable(
      'This browser has no passkeys. If it is inside another app, open the page in Safari or Chrome.',
    )
  }
  try {
    return (await ask()) as PublicKeyCredential
  } catch (error) {
    const { name, message } = error as DOMException
    // Browsers give one answer for a no, a time-out and a missing passkey.
    if (name === 'NotAllowedError' || name === 'AbortError') {
      throw new Failure('rejected', 'No passkey was used, so nothing has changed.')
    }
    throw new PasskeysUnavailable(
      name === 'SecurityError'
        ? `Passkeys need a site with a name, and do not work at ${location.hostname}.`
        : `This browser could not use a passkey: ${message}`,
    )
  }
}

function secretOf(credential: PublicKeyCredential): PasskeySecret | undefined {
  const output = credential.getClientExtensionResults().prf?.results?.first
  return output && { credentialId: credential.id, secret: new Uint8Array(output as ArrayBuffer) }
}

/** With no id, the person chooses among their passkeys for this site. */
export async function openPasskey(credentialId?: string): Promise<PasskeySecret> {
  const id = credentialId && Uint8Array.from(base64urlnopad.decode(credentialId))
  const credential = await prompt(() =>
    navigator.credentials.get({
      publicKey: {
        challenge: randomBytes(),
        allowCredentials: id ? [{ type: 'public-key', id }] : [],
        // A security key gives another secret without it.
        userVerification: 'required',
        extensions,
      },
    }),
  )
  const opened = secretOf(credential)
  if (!opened) throw new PasskeysUnavailable(NO_PRF)
  return opened
}

export async function createPasskey(siteName: string): Promise<PasskeySecret> {
  const made = new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  const name = `${siteName} account, ${made}`
  const credential = await prompt(() =>
    navigator.credentials.create({
      publicKey: {
        challenge: randomBytes(),
        rp: { name: siteName },
        // A passkey replaces any other with the same user id, and its account with it.
        user: { id: randomBytes(), name, displayName: name },
        pubKeyCredParams: [ES256, EDDSA, RS256].map((alg) => ({ type: 'public-key', alg })),
        authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
        extensions,
      },
    }),
  )
  // Some authenticators give the secret only at a second prompt, and some do not say that they can.
  const saysNo = credential.getClientExtensionResults().prf?.enabled === false
  if (saysNo) throw new PasskeysUnavailable(NO_PRF)
  return secretOf(credential) ?? openPasskey(credential.id)
}
