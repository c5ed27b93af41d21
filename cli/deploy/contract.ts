import type { Address, LocalAccount, PublicClient } from 'viem'
import { artifact } from '../built.ts'
import { codeAt, deploymentBlock } from '../chain-reads.ts'
import type { ContractVersion } from '../contract-code.ts'
import { create2 } from '../create2.ts'
import { isOutage, recentBlock } from '../node-client.ts'
import type { DeployFlags } from './flags.ts'
import { type NewContract, planNewContract } from './new-contract.ts'
import type { Attempt, DeploymentRecord } from './record.ts'
import { blockOfAttempt, type DeployedContract, isSpent } from './send-contract.ts'

export type ContractPlan =
  | ({ kind: 'existing'; address: Address } & DeployedContract)
  | { kind: 'pending'; address: Address; attempt: Attempt }
  | NewContract

export interface Context {
  client: PublicClient
  flags: DeployFlags
  record: DeploymentRecord
}

async function startBlockOf(address: Address, context: Context, block: bigint): Promise<number> {
  const { client, flags, record } = context
  if (flags.startBlock !== undefined) {
    if (flags.startBlock <= block) return flags.startBlock
    throw new Error(`--start-block ${flags.startBlock} is past the chain's head, block ${block}.`)
  }
  if (record.contract === address && record.startBlock !== undefined) return record.startBlock
  const attempt = record.attempt?.contract === address ? record.attempt : undefined
  return deploymentBlock(client, address, 0, block).catch((cause) => {
    if (attempt) return blockOfAttempt(client, attempt, block)
    if (isOutage(cause)) throw cause
    throw new Error(
      `The contract is already at ${address}, but this node cannot say since when. Look that block up in an explorer and give --start-block.`,
      { cause },
    )
  })
}

/** The folder's own contract comes first, whichever version it is. */
async function findExisting(
  { client, flags, record }: Context,
  block: bigint,
): Promise<{ address: Address; version: ContractVersion } | undefined> {
  if (flags.contract) {
    const code = await codeAt(client, flags.contract, block)
    if (code !== 'none' && code !== 'other') return { address: flags.contract, version: code }
    throw new Error(
      `${flags.contract} is not this release's Turnout contract on this chain, nor the first one.`,
    )
  }
  const shared = create2(artifact('Turnout').bytecode).address
  for (const address of [record.contract, record.attempt?.contract, shared]) {
    if (!address) continue
    const code = await codeAt(client, address, block)
    if (code === 'other') {
      throw new Error(`${address} holds another contract than this release's. Use another --out.`)
    }
    if (code !== 'none') return { address, version: code }
  }
  return undefined
}

/** False is no proof: the backend that answers may lag, or keep its pool to itself. */
async function isOnItsWay(client: PublicClient, { sender, nonce }: Attempt): Promise<boolean> {
  return (await client.getTransactionCount({ address: sender, blockTag: 'pending' })) > nonce
}

/** Reads only. The key is asked for only if a transaction is needed. */
export async function planContract(
  context: Context,
  getSigner: () => Promise<LocalAccount | undefined>,
): Promise<ContractPlan> {
  const { client, flags, record } = context
  const { attempt } = record
  // One block for every read, and none from before what an earlier run has seen.
  const known = [flags.startBlock, record.startBlock, attempt?.afterBlock]
  const block = await recentBlock(client, Math.max(...known.map((number) => number ?? 0)))
  const found = await findExisting(context, block)
  if (found) {
    const startBlock = await startBlockOf(found.address, context, block)
    return { kind: 'existing', ...found, startBlock }
  }
  const unmined = attempt && !(await isSpent(client, attempt, block)) ? attempt : undefined
  if (unmined && (await isOnItsWay(client, unmined))) {
    return { kind: 'pending', address: unmined.contract, attempt: unmined }
  }
  return planNewContract(client, await getSigner(), Number(block), unmined)
}
