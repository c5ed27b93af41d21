import { type Address, type Hex, type LocalAccount, parseEther, parseGwei, toHex } from 'viem'
import { rpc } from '../rpc.ts'

export interface Transaction {
  from: LocalAccount
  to: Address
  data: Hex
  value?: bigint
}

const GAS = 6_000_000n
const FUNDS = toHex(parseEther('10000'))

/** Signs transactions and mines them in blocks of the caller's choosing. Automine must be off. */
class Miner {
  private readonly nonces = new Map<Address, number>()

  constructor(
    private readonly url: string,
    private readonly chainId: number,
  ) {}

  /** Mines one block with these, in this order. Throws if one of them reverts. */
  async mine(transactions: Transaction[], timestamp?: number): Promise<void> {
    for (const [index, { from, ...call }] of transactions.entries()) {
      const signed = await from.signTransaction({
        ...call,
        chainId: this.chainId,
        nonce: await this.nextNonce(from.address),
        gas: GAS,
        maxFeePerGas: parseGwei('10'),
        // Anvil puts the highest tip first.
        maxPriorityFeePerGas: BigInt(transactions.length - index),
      })
      await rpc(this.url, 'eth_sendRawTransaction', [signed])
    }
    await rpc(this.url, 'evm_mine', timestamp ? [timestamp] : [])
    const receipts = await rpc<{ status: Hex }[]>(this.url, 'eth_getBlockReceipts', ['latest'])
    const failed = transactions.find((_, index) => receipts[index]?.status !== '0x1')
    if (failed) throw new Error(`A set-up transaction failed: ${failed.data.slice(0, 74)}`)
  }

  /** Funds a sender the first time it is seen. */
  private async nextNonce(address: Address): Promise<number> {
    let nonce = this.nonces.get(address)
    if (nonce === undefined) {
      await rpc(this.url, 'anvil_setBalance', [address, FUNDS])
      nonce = Number(await rpc(this.url, 'eth_getTransactionCount', [address, 'latest']))
    }
    this.nonces.set(address, nonce + 1)
    return nonce
  }
}

/** Runs `work` with automine off. */
export async function withMiner(url: string, work: (miner: Miner) => Promise<void>): Promise<void> {
  await rpc(url, 'evm_setAutomine', [false])
  await work(new Miner(url, Number(await rpc(url, 'eth_chainId'))))
  await rpc(url, 'evm_setAutomine', [true])
}
