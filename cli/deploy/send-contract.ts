import { setTimeout as sleep } from 'node:timers/promises'
import { type Address, keccak256, type PublicClient } from 'viem'
import { codeAt, deploymentBlock } from '../chain-reads.ts'
import type { ContractVersion } from '../contract-code.ts'
import { describeError } from '../errors.ts'
import { isOutage } from '../node-client.ts'
import type { NewContract } from './new-contract.ts'
import type { Attempt } from './record.ts'

const PATIENCE_MS = 600_000
const POLL_MS = 1000
/** The nonce is taken, perhaps by this very transaction in a request whose answer was lost. */
const NONCE_TAKEN =
  /already (known|imported|exists)|known transaction|nonce (is )?too low|replacement.*underpriced/i

export interface DeployedContract {
  version: ContractVersion
  startBlock: number
}

/** Signs, lets the caller put the attempt on disk, and only then sends it. */
export async function sendContract(
  client: PublicClient,
  { address, afterBlock, signer, transaction }: NewContract,
  remember: (attempt: Attempt) => void,
): Promise<Attempt> {
  if (!signer) throw new Error('Set TURNOUT_PRIVATE_KEY, or give --keystore.')
  const serializedTransaction = await signer.signTransaction(transaction)
  const attempt = {
    contract: address,
    sender: signer.address.toLowerCase() as Address,
    nonce: transaction.nonce,
    hash: keccak256(serializedTransaction),
    afterBlock,
  }
  remember(attempt)
  await client.sendRawTransaction({ serializedTransaction }).catch((error) => {
    if (!NONCE_TAKEN.test(describeError(error))) throw error
  })
  return attempt
}

/** Whether, as of that block, the attempt's nonce has been used by it or by anything else. */
export async function isSpent(
  client: PublicClient,
  { sender, nonce }: Attempt,
  blockNumber: bigint,
): Promise<boolean> {
  return (await client.getTransactionCount({ address: sender, blockNumber })) > nonce
}

/** The contract's block. With too forgetful a node, a slightly earlier one, which does no harm. */
export function blockOfAttempt(
  client: PublicClient,
  { contract, afterBlock }: Attempt,
  presentAt: bigint,
): Promise<number> {
  return deploymentBlock(client, contract, afterBlock, presentAt).catch(() => afterBlock)
}

async function look(client: PublicClient, attempt: Attempt): Promise<DeployedContract | undefined> {
  const block = await client.getBlockNumber()
  const spent = await isSpent(client, attempt, block)
  const code = await codeAt(client, attempt.contract, block)
  // It is the first contract if 0.1.0 sent the transaction.
  if (code !== 'none' && code !== 'other') {
    return { version: code, startBlock: await blockOfAttempt(client, attempt, block) }
  }
  if (!spent) return undefined
  throw new Error(
    `Transaction ${attempt.hash} reverted or was replaced. Run the same command again.`,
  )
}

/**
 * Waits for the contract. It goes by the state of one block and not by the
 * receipt, which can come before its block is sealed, or late from a lagging backend.
 */
export async function awaitContract(
  client: PublicClient,
  attempt: Attempt,
): Promise<DeployedContract> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const deployed = await look(client, attempt).catch((error) => {
      if (!isOutage(error)) throw error
    })
    if (deployed) return deployed
  }
  throw new Error(
    `Transaction ${attempt.hash} was not seen in a block within ten minutes. Run the same command again.`,
  )
}
