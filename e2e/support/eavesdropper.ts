import { expect, type Page } from '@playwright/test'
import { toHex } from 'viem'
import type { Chain } from './chain.ts'
import type { Wallet } from './wallet.ts'

/** Keeps all that leaves some devices, and all that reaches the chain from now on. */
export class Eavesdropper {
  private readonly requests: string[] = []
  private readonly wallets: Wallet[] = []

  constructor(
    private readonly chain: Chain,
    private readonly from: number,
  ) {}

  listen<Device extends { page: Page; wallet: Wallet }>(device: Device): Device {
    this.wallets.push(device.wallet)
    device.page.context().on('request', (request) => {
      this.requests.push(JSON.stringify([request.url(), request.headers(), request.postData()]))
    })
    return device
  }

  /** `overheard` is public text, and shows that a leak would have been noticed. */
  async expectSecret(secrets: string[], overheard: string): Promise<void> {
    const seen = [...this.requests, ...this.wallets.map(({ requests }) => JSON.stringify(requests))]
    for (let block = this.from; block <= (await this.chain.blockNumber()); block++) {
      seen.push(JSON.stringify(await this.chain.rpc('eth_getBlockByNumber', [toHex(block), true])))
    }
    seen.push(
      JSON.stringify(await this.chain.rpc('eth_getLogs', [{ fromBlock: toHex(this.from) }])),
    )
    const everything = seen.join('\n').toLowerCase()
    const isThere = (text: string) =>
      [
        text,
        encodeURIComponent(text),
        encodeURIComponent(text).replaceAll('%20', '+'),
        toHex(text).slice(2),
      ].some((form) => everything.includes(form.toLowerCase()))
    expect(isThere(overheard)).toBe(true)
    expect(this.requests.some((request) => request.includes('query '))).toBe(true)
    expect(secrets.filter(isThere)).toEqual([])
  }
}
