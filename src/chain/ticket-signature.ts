import {
  encodeDeployData,
  erc6492SignatureValidatorAbi,
  erc6492SignatureValidatorByteCode,
  hashTypedData,
  recoverAddress,
  type TypedDataDefinition,
} from 'viem'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import type { Ticket } from '@/domain/ticket.ts'
import { within } from '@/domain/within.ts'
import { rpc } from './rpc.ts'

/** `unknown`: only the chain can tell, and it did not answer. */
export type Validity = 'valid' | 'invalid' | 'unknown'

const PATIENCE_MS = 15_000

/** What a guest signs. The domain binds it to this chain and contract. */
export function ticketTypedData(eventId: Hex, guest: Hex): TypedDataDefinition {
  const { chain, contract } = site()
  return {
    domain: { name: 'Turnout', version: '1', chainId: chain.id, verifyingContract: contract },
    types: {
      Ticket: [
        { name: 'eventId', type: 'bytes32' },
        { name: 'guest', type: 'address' },
      ],
    },
    primaryType: 'Ticket',
    message: { eventId, guest },
  }
}

/** ERC-1271, after deploying the wallet within the call if ERC-6492 says how. */
async function askWallet({ guest, signature }: Ticket, hash: Hex): Promise<Validity> {
  const data = encodeDeployData({
    abi: erc6492SignatureValidatorAbi,
    bytecode: erc6492SignatureValidatorByteCode,
    args: [guest, hash, signature],
  })
  // Not viem's verifyHash, which takes an unreachable node for a bad signature.
  return rpc<Hex>('eth_call', [{ data }, 'latest']).then(
    (answer) => (Number(answer) === 1 ? 'valid' : 'invalid'),
    (error: Error) => (/revert/i.test(error.message) ? 'invalid' : 'unknown'),
  )
}

const hashOf = ({ eventId, guest }: Ticket): Hex => hashTypedData(ticketTypedData(eventId, guest))

export async function isSignedByKey(ticket: Ticket): Promise<boolean> {
  const { signature, guest } = ticket
  const signer = await recoverAddress({ hash: hashOf(ticket), signature }).catch(() => undefined)
  return !!signer && lowerHex(signer) === guest
}

/** A plain key's signature is checked on the device. Any other needs the chain, which is waited for so long. */
export async function checkSignature(ticket: Ticket, patienceMs = PATIENCE_MS): Promise<Validity> {
  if (await isSignedByKey(ticket)) return 'valid'
  return (await within(patienceMs, askWallet(ticket, hashOf(ticket)))) ?? 'unknown'
}
