import {
  type Address,
  getContractAddress,
  type Hex,
  keccak256,
  type LocalAccount,
  type PublicClient,
  zeroAddress,
} from 'viem'
import { artifact } from '../built.ts'
import { codeAt, deploymentBlock } from '../chain-reads.ts'
import { CREATE2_FACTORY, create2 } from '../create2.ts'
import type { DeploymentRecord } from './record.ts'
import type { DeployFlags } from './settings.ts'

const RECEIPT_TIMEOUT_MS = 600_000

type Attempt = NonNullable<DeploymentRecord['attempt']>
type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint }

export interface NewContract {
  kind: 'new'
  address: Address
  /** Undefined only in a dry run without a key. */
  signer: LocalAccount | undefined
  balance: bigint
  transaction: { to?: Address; data: Hex; nonce: number; gas: bigint } & Fees
  expectedCost: bigint
  maximumCost: bigint
}

export type ContractPlan =
  | { kind: 'existing'; address: Address; startBlock: number }
  | { kind: 'pending'; address: Address; hash: Hex }
  | NewContract

interface Context {
  client: PublicClient
  flags: DeployFlags
  record: DeploymentRecord
}

async function startBlockOf(address: Address, { client, flags, record }: Context): Promise<number> {
  if (flags.startBlock !== undefined) {
    const head = await client.getBlockNumber()
    if (flags.startBlock <= head) return flags.startBlock
    throw new Error(`--start-block ${flags.startBlock} is past the chain's head, block ${head}.`)
  }
  if (record.contract === address && record.startBlock !== undefined) return record.startBlock
  return deploymentBlock(client, address).catch((cause) => {
    if (record.attempt?.contract === address) return record.attempt.afterBlock
    throw new Error(
      `The contract is already at ${address}, but this node cannot say since when. Look that block up in an explorer and give --start-block.`,
      { cause },
    )
  })
}

async function findExisting(context: Context): Promise<Address | undefined> {
  const { client, flags, record } = context
  if (flags.contract) {
    if ((await codeAt(client, flags.contract)) === 'turnout') return flags.contract
    throw new Error(`${flags.contract} is not this release's Turnout contract on this chain.`)
  }
  const shared = create2(artifact('Turnout').bytecode).address
  for (const address of [record.contract, record.attempt?.contract, shared]) {
    const code = address && (await codeAt(client, address))
    if (code === 'turnout') return address
    if (code === 'other') {
      throw new Error(`${address} holds another contract than this release's. Use another --out.`)
    }
  }
  return undefined
}

async function feesOf(client: PublicClient): Promise<Fees> {
  const { baseFeePerGas } = await client.getBlock()
  if (baseFeePerGas === null) return { gasPrice: ((await client.getGasPrice()) * 12n) / 10n }
  const tip = await client.estimateMaxPriorityFeePerGas()
  return { maxFeePerGas: baseFeePerGas * 2n + tip, maxPriorityFeePerGas: tip }
}

async function planNew(client: PublicClient, signer?: LocalAccount): Promise<NewContract> {
  const { bytecode } = artifact('Turnout')
  const from = signer?.address ?? zeroAddress
  const nonce = await client.getTransactionCount({ address: from, blockTag: 'pending' })
  const direct = getContractAddress({ from, nonce: BigInt(nonce) }).toLowerCase() as Address
  const { address, call } = (await client.getCode({ address: CREATE2_FACTORY }))
    ? create2(bytecode)
    : { address: direct, call: { data: bytecode } }
  const estimate = BigInt(
    await client.request({ method: 'eth_estimateGas', params: [{ from, ...call }] }),
  )
  const gas = (estimate * 11n) / 10n
  const fees = await feesOf(client)
  const maximumCost = gas * ('gasPrice' in fees ? fees.gasPrice : fees.maxFeePerGas)
  const expectedCost = estimate * (await client.getGasPrice())
  return {
    kind: 'new',
    address,
    signer,
    balance: await client.getBalance({ address: from }),
    transaction: { ...call, nonce, gas, ...fees },
    expectedCost: expectedCost < maximumCost ? expectedCost : maximumCost,
    maximumCost,
  }
}

/** Whether an earlier run's transaction is still waiting for a block. */
async function isPending(client: PublicClient, { sender, nonce }: Attempt): Promise<boolean> {
  const count = (blockTag: 'latest' | 'pending'): Promise<number> =>
    client.getTransactionCount({ address: sender, blockTag })
  return (await count('pending')) > nonce && (await count('latest')) <= nonce
}

/** Reads only. The key is asked for only if a transaction is needed. */
export async function planContract(
  context: Context,
  getSigner: () => Promise<LocalAccount | undefined>,
): Promise<ContractPlan> {
  const { attempt } = context.record
  // In this order, a transaction that is mined between the two reads is seen by one of them.
  const pending = attempt && (await isPending(context.client, attempt))
  const address = await findExisting(context)
  if (address)
    return { kind: 'existing', address, startBlock: await startBlockOf(address, context) }
  if (pending) return { kind: 'pending', address: attempt.contract, hash: attempt.hash }
  return planNew(context.client, await getSigner())
}

/** Signs, lets the caller put the attempt on disk, and only then sends it. */
export async function sendContract(
  client: PublicClient,
  { address, signer, transaction }: NewContract,
  remember: (attempt: Attempt) => void,
): Promise<Hex> {
  if (!signer) throw new Error('Set TURNOUT_PRIVATE_KEY, or give --keystore.')
  const chainId = await client.getChainId()
  const serializedTransaction = await signer.signTransaction({ ...transaction, chainId })
  remember({
    contract: address,
    sender: signer.address,
    nonce: transaction.nonce,
    hash: keccak256(serializedTransaction),
    afterBlock: Number(await client.getBlockNumber()),
  })
  return client.sendRawTransaction({ serializedTransaction })
}

/** Waits for the transaction, and gives its block. */
export async function awaitContract(client: PublicClient, hash: Hex): Promise<number> {
  const receipt = await client.waitForTransactionReceipt({ hash, timeout: RECEIPT_TIMEOUT_MS })
  if (receipt.status === 'success' && receipt.transactionHash === hash) {
    return Number(receipt.blockNumber)
  }
  throw new Error(`Transaction ${hash} reverted or was replaced. Run the same command again.`)
}
