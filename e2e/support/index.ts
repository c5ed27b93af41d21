import {
  type BrowserContext,
  type BrowserContextOptions,
  test as base,
  expect,
  type Page,
} from '@playwright/test'
import { withAlto } from '../alto/alto.ts'
import { Chain } from './chain.ts'
import { onGraphNode, startOnGraphNode } from './graph-node.ts'
import { PageErrors } from './page-errors.ts'
import { routePublicNode } from './public-node/browser.ts'
import { type PublicNode, startPublicNode } from './public-node/index.ts'
import { Site } from './site.ts'
import { SponsorProxy } from './sponsor-proxy.ts'
import { type StackContent, startEmbeddedStack, type TestStack } from './stack.ts'
import { SubgraphProxy } from './subgraph-proxy.ts'
import { Wallet } from './wallet.ts'

export { expect } from '@playwright/test'
export { launchOptions } from '../../scripts/lib/browser.ts'
export { type Account, type Chain, DAY, HOUR, type TestEvent } from './chain.ts'
export { expectAccessible, expectNoSidewaysScroll, screenshots } from './looks.ts'
export { EVERY_FAULT, NO_FAULTS } from './public-node/index.ts'
export type { PublicNode, Site, SponsorProxy, SubgraphProxy, Wallet }
export { onGraphNode }

interface WorkerFixtures extends StackContent {
  /** Bundle with Alto, as `npm test -- alto` does. */
  alto: boolean
  stack: TestStack
}

interface TestFixtures {
  /** Serve the site on `localhost`, as passkeys need. */
  localhost: boolean
  chain: Chain
  sponsor: SponsorProxy
  site: Site
  subgraph: SubgraphProxy
  publicNode: PublicNode
  /**
   * Lets a context reach the site's endpoints under their public URLs. Only `publicNetwork` does so
   * by itself, since one route sends every request of the context through the test's process.
   */
  routePublicUrls(context: BrowserContext): Promise<void>
  wallet: Wallet
  pageErrors: PageErrors
  newSubgraphProxy(): Promise<SubgraphProxy>
  newDevice(options?: BrowserContextOptions): Promise<{ page: Page; wallet: Wallet }>
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  demo: [false, { scope: 'worker', option: true }],
  examples: [false, { scope: 'worker', option: true }],
  publicNetwork: [false, { scope: 'worker', option: true }],
  alto: [false, { scope: 'worker', option: true }],
  localhost: [false, { option: true }],

  stack: [
    async ({ demo, examples, publicNetwork, alto }, use) => {
      const start = onGraphNode ? startOnGraphNode : startEmbeddedStack
      const started = await start({ demo, examples, publicNetwork })
      const stack = alto ? await withAlto(started) : started
      await use(stack)
      await stack.close()
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  async chain({ stack }, use) {
    const chain = new Chain(stack)
    await use(chain)
    await chain.rpc('anvil_dropAllTransactions')
    await chain.automine(true)
  },

  async subgraph({ chain }, use) {
    const proxy = await new SubgraphProxy(chain).start()
    await use(proxy)
    await proxy.close()
  },

  async newSubgraphProxy({ chain, context }, use) {
    const proxies: SubgraphProxy[] = []
    await use(async () => {
      const proxy = await new SubgraphProxy(chain).start()
      proxies.push(proxy)
      await proxy.answerPublicUrl(context)
      return proxy
    })
    for (const proxy of proxies) await proxy.close()
  },

  async sponsor({ stack }, use) {
    const proxy = await new SponsorProxy(stack).start()
    await use(proxy)
    await proxy.close()
  },

  async publicNode({ stack }, use) {
    const node = await startPublicNode(stack.rpcUrl, { seed: Number(process.env.SEED ?? 1) })
    await use(node)
    await node.close()
  },

  routePublicUrls: ({ subgraph, publicNode }, use) =>
    use(async (context) => {
      await subgraph.answerPublicUrl(context)
      await routePublicNode(context, publicNode)
    }),

  async site({ stack, subgraph, sponsor, publicNode, publicNetwork, localhost }, use) {
    const site = new Site({ ...structuredClone(stack.config), subgraphUrls: [subgraph.url] })
    site.configure({ sponsor: sponsor.urls })
    site.isOnLocalhost = localhost
    if (publicNetwork) {
      subgraph.actAsGateway()
      site.configure({ subgraphUrls: [subgraph.publicUrl], statusUrl: undefined })
      site.useNode(publicNode.publicUrl)
    }
    await site.resume()
    await use(site)
    await site.stop()
  },

  baseURL: ({ site }, use) => use(site.url),

  async pageErrors({}, use) {
    const errors = new PageErrors()
    await use(errors)
    expect(errors.unexpected(), 'uncaught errors and policy violations').toEqual([])
  },

  async context({ context, pageErrors, routePublicUrls, publicNetwork }, use) {
    pageErrors.watch(context)
    if (publicNetwork) await routePublicUrls(context)
    await use(context)
  },

  wallet: async ({ context, chain }, use) => use(await Wallet.install(context, chain)),

  async newDevice({ browser, chain, pageErrors, routePublicUrls, publicNetwork }, use) {
    const contexts: BrowserContext[] = []
    await use(async (options) => {
      const context = await browser.newContext(options)
      contexts.push(context)
      pageErrors.watch(context)
      if (publicNetwork) await routePublicUrls(context)
      const wallet = await Wallet.install(context, chain)
      return { wallet, page: await context.newPage() }
    })
    for (const context of contexts) await context.close()
  },
})
