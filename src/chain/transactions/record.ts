import type { PrivateKeyAccount } from 'viem'
import type { Hex } from '@/domain/hex.ts'

export interface Call {
  to: Hex
  data: Hex
  value: bigint
  /** Set where it has just been estimated, which proves that it would succeed. */
  gas?: bigint
}

export type FailureReason =
  'rejected' | 'wrong-network' | 'account-changed' | 'no-funds' | 'reverted' | 'replaced' | 'error'

/**
 * `unseen` means that the network has not heard of it, as with a multisig, and `undone` that a reorg
 * took it back. No state is final while the record is watched.
 */
export type TransactionState =
  'signing' | 'sent' | 'unseen' | 'dropped' | 'undone' | 'mined' | 'indexed' | 'failed'

/** A log that shows the intent was carried out, under whatever transaction hash. */
export interface Evidence {
  address: Hex
  topics: (Hex[] | null)[]
  /** The call may succeed with nothing left to do, as when another door was first. */
  mayLogNothing?: boolean
  /** It is the EntryPoint's log of an ERC-4337 operation, which says whether the calls succeeded. */
  isOperation?: boolean
}

/** Kept in browser storage as it stands: any change but a new optional field needs a new version. */
export interface TransactionRecord {
  id: string
  /** What kind of action this is, for the screen that offers it: `rsvp`, `settle` and so on. */
  kind: string
  eventId?: Hex
  /** `RSVP to Rooftop cinema` */
  title: string
  /** `You are going.` */
  success: string
  from: Hex
  /** The app signs for `from` itself, so there is no wallet to speak of. */
  isWalletless?: boolean
  state: TransactionState
  failure?: { reason: FailureReason; message: string }
  /** Something more to tell, such as that the transaction was sped up. */
  note?: string
  /** When `state` was last entered, in milliseconds. */
  since: number
  dismissed?: boolean
  /** The chain's head just before the wallet was asked. */
  startBlock?: number
  evidence?: Evidence
  hash?: Hex
  /** The wallet's id for an EIP-5792 batch, or the hash of a sponsored operation. */
  batchId?: string
  /** A sponsored operation's, in decimal, while that could still be mined. */
  operationNonce?: string
  /** The sender's own, as the wallet or the network has shown it. */
  nonce?: number
  /** The evidence is in no block up to this one. */
  searchedTo?: number
  /** When the network last knew of the transaction, in milliseconds. */
  seenAt?: number
  block?: { number: number; hash: Hex }
}

export interface Intent extends Pick<TransactionRecord, 'kind' | 'eventId' | 'title' | 'success'> {
  /**
   * Runs once the wallet is known to be on the right chain, so it may ask for a permit or throw a
   * `Failure`. Several calls go as one batch where the wallet can, and otherwise in turn; the last
   * is the point of the intent, and those before it only prepare for it.
   */
  calls: (account: Hex) => Call[] | Promise<Call[]>
  /** Sends through the sponsor with this key, and not from the connected account. */
  signer?: PrivateKeyAccount
}

export function isMined(record: TransactionRecord | undefined): boolean {
  return record?.state === 'mined' || record?.state === 'indexed'
}

/** With the wallet or the network, and expected to go through. */
export function isInFlight(record: TransactionRecord | undefined): boolean {
  return record?.state === 'signing' || record?.state === 'sent'
}
