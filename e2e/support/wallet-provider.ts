import type { BrowserContext } from '@playwright/test'

export const WALLET_NAME = 'Test Wallet'

export interface WalletRequest {
  method: string
  params?: unknown[]
}

export class WalletError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message)
  }
}

type Answer = { result: unknown } | { error: { code: number; message: string; data?: unknown } }

declare global {
  interface Window {
    testWalletRequest(request: WalletRequest): Promise<Answer>
  }
}

/** Runs in the page. */
function announceProvider(name: string): void {
  const listeners = new Map<string, Set<(value: unknown) => void>>()
  const provider = {
    async request({ method, params }: WalletRequest) {
      const answer = await window.testWalletRequest({ method, params })
      if ('error' in answer) throw Object.assign(new Error(answer.error.message), answer.error)
      return answer.result
    },
    on(event: string, listener: (value: unknown) => void) {
      listeners.set(event, (listeners.get(event) ?? new Set()).add(listener))
    },
    removeListener(event: string, listener: (value: unknown) => void) {
      listeners.get(event)?.delete(listener)
    },
  }
  addEventListener('test-wallet', (message) => {
    const { event, value } = (message as CustomEvent).detail
    for (const listener of [...(listeners.get(event) ?? [])]) listener(value)
  })

  const icon = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="teal"/></svg>`
  const info = { uuid: '350670db-19fa-4704-a166-e52e178b59d2', name, icon, rdns: 'test.wallet' }
  const announce = () =>
    dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail: { info, provider } }))
  addEventListener('eip6963:requestProvider', announce)
  announce()
}

/** Gives every page of the context an EIP-6963 wallet, whose requests `handle` answers. */
export async function injectProvider(
  context: BrowserContext,
  handle: (request: WalletRequest) => Promise<unknown>,
): Promise<void> {
  await context.exposeFunction('testWalletRequest', (request: WalletRequest) =>
    handle(request).then(
      (result) => ({ result }),
      ({ code = -32603, details, message }) => ({ error: { code, message: details ?? message } }),
    ),
  )
  await context.addInitScript(announceProvider, WALLET_NAME)
}

export async function emit(context: BrowserContext, event: string, value: unknown): Promise<void> {
  for (const page of context.pages()) {
    await page.evaluate((detail) => dispatchEvent(new CustomEvent('test-wallet', { detail })), {
      event,
      value,
    })
  }
}
