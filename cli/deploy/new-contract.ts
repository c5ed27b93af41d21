import {
  type Address,
  getContractAddress,
  type Hex,
  type LocalAccount,
  type PublicClient,
  serializeTransaction,
  toHex,
  zeroAddress,
} from 'viem'
import { artifact } from '../built.ts'
import { CREATE2_FACTORY, create2 } from '../create2.ts'
import { recentBlock } from '../node-client.ts'
import type { Attempt } from './record.ts'
import { rollupFee } from './rollup-fee.ts'

type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint }

export interface NewContract {
  kind: 'new'
  address: Address
  /** A block at which the contract was not there. */
  afterBlock: number
  /** Undefined only in a dry run without a key. */
  signer: LocalAccount | undefined
  balance: bigint
  transaction: { chainId: number; to?: Address; data: Hex; nonce: number; gas: bigint } & Fees
  /** Both costs include a rollup's data fee. */
  expectedCost: bigint
  maximumCost: bigint
  dataFee: bigint
}

async function feesOf(client: PublicClient): Promise<Fees> {
  const { baseFeePerGas } = await client.getBlock()
  if (baseFeePerGas === null) return { gasPrice: ((await client.getGasPrice()) * 12n) / 10n }
  const tip = await client.estimateMaxPriorityFeePerGas()
  return { maxFeePerGas: baseFeePerGas * 2n + tip, maxPriorityFeePerGas: tip }
}

async function nextNonce(
  client: PublicClient,
  address: Address,
  blockNumber: bigint,
  unmined?: Attempt,
): Promise<number> {
  const mined = await client.getTransactionCount({ address, blockNumber })
  const next = Math.max(mined, await client.getTransactionCount({ address, blockTag: 'pending' }))
  // That attempt may be in a pool or block that this backend lacks. With one nonce, only one is paid.
  return unmined?.sender === address.toLowerCase() ? Math.min(next, unmined.nonce) : next
}

/** `unmined` is an earlier run's transaction that `afterBlock` does not hold. */
export async function planNewContract(
  client: PublicClient,
  signer: LocalAccount | undefined,
  afterBlock: number,
  unmined?: Attempt,
): Promise<NewContract> {
  const { bytecode } = artifact('Turnout')
  const from = signer?.address ?? zeroAddress
  const blockNumber = await recentBlock(client, afterBlock)
  const nonce = await nextNonce(client, from, blockNumber, unmined)
  const direct = getContractAddress({ from, nonce: BigInt(nonce) }).toLowerCase() as Address
  const { address, call } = (await client.getCode({ address: CREATE2_FACTORY, blockNumber }))
    ? create2(bytecode)
    : { address: direct, call: { data: bytecode } }
  const estimate = BigInt(
    await client
      .request({ method: 'eth_estimateGas', params: [{ from, ...call }, toHex(afterBlock)] })
      // Not every node takes a block here.
      .catch(() => client.request({ method: 'eth_estimateGas', params: [{ from, ...call }] })),
  )
  const gas = (estimate * 11n) / 10n
  const fees = await feesOf(client)
  const transaction = { ...call, chainId: await client.getChainId(), nonce, gas, ...fees }
  const dataFee = await rollupFee(client, serializeTransaction(transaction), gas)
  // No transaction can cap the data fee, so it gets the same room to double as the base fee.
  const maximumCost = gas * ('gasPrice' in fees ? fees.gasPrice : fees.maxFeePerGas) + 2n * dataFee
  const expectedCost = estimate * (await client.getGasPrice()) + dataFee
  return {
    kind: 'new',
    address,
    afterBlock,
    signer,
    balance: await client.getBalance({ address: from, blockNumber }),
    transaction,
    expectedCost: expectedCost < maximumCost ? expectedCost : maximumCost,
    maximumCost,
    dataFee,
  }
}
