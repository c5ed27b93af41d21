import type { BrowserContext } from '@playwright/test'

/** Uncaught errors and content security policy violations. Any that is not allowed fails the test. */
export class PageErrors {
  private readonly seen: string[] = []
  private readonly allowed: RegExp[] = []

  watch(context: BrowserContext): void {
    context.on('weberror', (thrown) => this.seen.push(thrown.error().stack || `${thrown.error()}`))
    context.on('console', (message) => {
      const text = message.text()
      if (message.type() === 'error' && /Content.Security.Policy/i.test(text)) this.seen.push(text)
    })
  }

  allow(pattern: RegExp): void {
    this.allowed.push(pattern)
  }

  unexpected(): string[] {
    return this.seen.filter((text) => !this.allowed.some((pattern) => pattern.test(text)))
  }
}
