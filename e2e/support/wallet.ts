import { type BrowserContext, expect, type Page } from '@playwright/test'
import { type Address, type Hex, toHex } from 'viem'
import { generatePrivateKey as randomHash } from 'viem/accounts'
import type { Account, Chain } from './chain.ts'
import { addressOf, type Call } from './node.ts'
import {
  emit,
  injectProvider,
  WALLET_NAME,
  WalletError,
  type WalletRequest,
} from './wallet-provider.ts'

/** The requests for which a real wallet opens a confirmation. */
const SIGNING = ['eth_sendTransaction', 'wallet_sendCalls', 'eth_signTypedData_v4', 'personal_sign']

type RpcCall = Partial<Record<'from' | 'to' | 'data' | 'value' | 'gas', Hex>>

export interface HeldRequest {
  requested: Promise<WalletRequest>
  approve(): void
  reject(): void
}

interface Hold {
  methods: string[]
  arrived(request: WalletRequest): void
  approved: Promise<boolean>
}

function toCall({ to, data, value, gas }: RpcCall): Call {
  return { to, data, value: value && BigInt(value), gas: gas && BigInt(gas) }
}

/** A browser wallet with a real key, and the faults that real wallets have. */
export class Wallet {
  readonly requests: WalletRequest[] = []
  /** The hashes of the transactions that reached the chain's node. */
  readonly sent: Hex[] = []
  /** Whether it offers EIP-5792 batches. */
  batching = false
  /** Whether it can sign a permit or a ticket. */
  signsTypedData = true
  /** Whether a batch needs an upgrade of the account first, which its owner declines. */
  declinesUpgrade = false
  /** Whether it answers with the hash of a bundle that succeeds, though the call in it fails. */
  failsInBundle = false
  /** Whether it only queues transactions, and answers with a hash that never appears. */
  multisig = false

  private chainId: number
  private knowsSiteChain = true
  private permitted = false
  private readonly holds: Hold[] = []
  private readonly queued: { from: Account; call: Call }[] = []
  private readonly batches = new Map<string, Hex[]>()

  private constructor(
    private readonly context: BrowserContext,
    private readonly chain: Chain,
    public account: Account,
  ) {
    this.chainId = chain.id
  }

  static async install(context: BrowserContext, chain: Chain): Promise<Wallet> {
    const wallet = new Wallet(context, chain, await chain.account())
    // In benchmarks, tsx wraps the functions that the wallet hands to the page in this helper.
    await context.addInitScript('globalThis.__name = (named) => named')
    await injectProvider(context, (request) => wallet.handle(request))
    return wallet
  }

  get address(): Address {
    return addressOf(this.account)
  }

  /** Connects through the page's own dialog. */
  async connect(page: Page, account?: Account): Promise<void> {
    if (account) await this.switchAccount(account)
    await page.getByRole('button', { name: 'Connect wallet' }).first().click()
    await page.getByRole('dialog').getByRole('button', { name: WALLET_NAME }).click()
    await expect(page.getByRole('button', { name: 'Account menu' })).toBeVisible()
  }

  async switchAccount(account: Account): Promise<void> {
    this.account = account
    if (this.permitted) await emit(this.context, 'accountsChanged', [this.address])
  }

  async setChain(id: number, { knowsSiteChain = true } = {}): Promise<void> {
    this.chainId = id
    this.knowsSiteChain = knowsSiteChain
    await emit(this.context, 'chainChanged', toHex(id))
  }

  /** Leaves the next such request unanswered until the test decides. */
  holdNext(method?: string): HeldRequest {
    let decide: (approved: boolean) => void
    const approved = new Promise<boolean>((resolve) => {
      decide = resolve
    })
    const requested = new Promise<WalletRequest>((arrived) => {
      this.holds.push({ methods: method ? [method] : SIGNING, arrived, approved })
    })
    return { requested, approve: () => decide(true), reject: () => decide(false) }
  }

  rejectNext(method?: string): void {
    this.holdNext(method).reject()
  }

  /** Carries out what the multisig has queued, under other hashes than it gave. */
  async executeQueued(): Promise<void> {
    for (const { from, call } of this.queued.splice(0)) await this.chain.send(from, call)
  }

  /** Sends a pending transaction again with higher fees. */
  speedUp(hash: Hex): Promise<Hex> {
    return this.replace(hash, {})
  }

  /** Replaces a pending transaction with an empty one. */
  cancel(hash: Hex): Promise<Hex> {
    return this.replace(hash, { to: this.address, data: '0x', value: 0n })
  }

  private async replace(hash: Hex, changes: Call): Promise<Hex> {
    const pending = await this.chain.client.getTransaction({ hash })
    const { to, input: data, value, gas, nonce } = pending
    const fees = {
      maxFeePerGas: pending.maxFeePerGas! * 2n + 1n,
      maxPriorityFeePerGas: pending.maxPriorityFeePerGas! * 2n + 1n,
    }
    const replacement = { to: to!, data, value, gas, nonce, ...fees, ...changes }
    return this.submit(this.account, replacement)
  }

  private async submit(from: Account, call: Call): Promise<Hex> {
    if (this.multisig) {
      this.queued.push({ from, call })
      return randomHash()
    }
    const hash = this.failsInBundle
      ? await this.chain.submit(await this.chain.account(), { to: this.address })
      : await this.chain.submit(from, call)
    this.sent.push(hash)
    return hash
  }

  private async handle(request: WalletRequest): Promise<unknown> {
    this.requests.push(request)
    // A real wallet signs with the account that was asked, whichever is selected by then.
    const signer = this.account
    const index = this.holds.findIndex(({ methods }) => methods.includes(request.method))
    const [hold] = index < 0 ? [] : this.holds.splice(index, 1)
    hold?.arrived(request)
    if (hold && !(await hold.approved)) throw new WalletError(4001, 'User rejected the request.')
    return SIGNING.includes(request.method) ? this.sign(request, signer) : this.answer(request)
  }

  private async sign({ method, params = [] }: WalletRequest, signer: Account): Promise<unknown> {
    if (method === 'personal_sign')
      return signer.signMessage({ message: { raw: params[0] as Hex } })
    if (method === 'eth_signTypedData_v4') {
      if (!this.signsTypedData) throw new WalletError(4200, `${method} is not supported.`)
      return signer.signTypedData(JSON.parse(`${params[1]}`))
    }

    const request = params[0] as RpcCall & { calls: RpcCall[] }
    if (request.from && addressOf(request.from) !== addressOf(signer)) {
      throw new WalletError(4100, 'The requested account has not been authorized.')
    }
    if (this.chainId !== this.chain.id) throw new WalletError(4901, 'Sent on another chain.')
    if (method === 'eth_sendTransaction') return this.submit(signer, toCall(request))

    if (!this.batching) throw new WalletError(4200, `${method} is not supported.`)
    if (this.declinesUpgrade) throw new WalletError(5750, 'The upgrade was rejected.')
    const id = randomHash()
    const hashes: Hex[] = []
    // A call may depend on the one before, so its gas cannot be estimated yet.
    for (const call of request.calls) {
      hashes.push(await this.submit(signer, { ...toCall(call), gas: 1_000_000n }))
    }
    this.batches.set(id, hashes)
    return { id }
  }

  private async batchStatus(id: string): Promise<object> {
    const receipts = await Promise.all(
      (this.batches.get(id) ?? []).map((hash) =>
        this.chain.rpc<{ status: Hex } | null>('eth_getTransactionReceipt', [hash]),
      ),
    )
    const batch = { version: '2.0.0', id, chainId: toHex(this.chain.id), atomic: true }
    if (receipts.includes(null)) return { ...batch, status: 100 }
    const status = receipts.every((receipt) => receipt?.status === '0x1') ? 200 : 500
    return { ...batch, status, receipts }
  }

  private async answer({ method, params = [] }: WalletRequest): Promise<unknown> {
    switch (method) {
      case 'wallet_requestPermissions':
        this.permitted = true
        return [{ parentCapability: 'eth_accounts', caveats: [{ value: [this.address] }] }]
      case 'eth_requestAccounts':
        this.permitted = true
        return [this.address]
      case 'wallet_revokePermissions':
        this.permitted = false
        return null
      case 'eth_accounts':
        return this.permitted ? [this.address] : []
      case 'eth_chainId':
        return toHex(this.chainId)
      case 'wallet_switchEthereumChain':
      case 'wallet_addEthereumChain':
        if (!this.knowsSiteChain && method === 'wallet_switchEthereumChain') {
          throw new WalletError(4902, 'Unrecognized chain ID.')
        }
        await this.setChain(Number((params[0] as { chainId: Hex }).chainId))
        return null
      case 'wallet_getCallsStatus':
        return this.batchStatus(params[0] as string)
    }
    if (method === 'wallet_getCapabilities' && this.batching) {
      return {
        [toHex(this.chain.id)]: {
          atomic: { status: this.declinesUpgrade ? 'ready' : 'supported' },
        },
      }
    }
    if (method.startsWith('wallet_')) throw new WalletError(4200, `${method} is not supported.`)
    return this.chain.rpc(method, params)
  }
}
