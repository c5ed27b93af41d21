import type { BrowserContext } from '@playwright/test'
import type { PublicNode } from './index.ts'

/** Lets the pages of a context reach the node under its `publicUrl`. */
export async function routePublicNode(context: BrowserContext, node: PublicNode): Promise<void> {
  await context.route(node.publicUrl, async (route) => {
    const reply = await node.reply(route.request().postData() ?? '')
    // The page may have gone meanwhile.
    await route.fulfill(reply).catch(() => {})
  })
}
