import { writeFile } from 'node:fs/promises'
import { createServer, request } from 'node:http'
import { privateKeyToAccount } from 'viem/accounts'
import { anvilKeys } from '../../cli/local/accounts.ts'
import { closeServer, listen } from '../../cli/ports.ts'
import { type Account, test as base } from '../support/index.ts'
import { addressOf } from '../support/node.ts'
import { startFirefox } from './firefox.ts'
import { Tab } from './tab.ts'
import { startWebKit } from './webkit.ts'

/** The demo toolbar's accounts. The node signs for them, so no browser needs a wallet. */
export const [host, guest] = anvilKeys.slice(1).map((key): Account => {
  const account = privateKeyToAccount(key)
  return { ...account, address: addressOf(account) }
})

interface Fixtures {
  tab: Tab
  firefoxPreferences: Record<string, unknown>
  /** Cuts the page off from the site, the subgraph and the node, like Wi-Fi with no uplink. */
  network: { down(): Promise<void>; up(): Promise<void> }
}

export const test = base.extend<Fixtures>({
  firefoxPreferences: [{}, { option: true }],

  async tab({ site, firefoxPreferences }, use, testInfo) {
    const isFirefox = testInfo.project.name === 'firefox'
    const driver = await (isFirefox ? startFirefox(firefoxPreferences) : startWebKit())
    await use(new Tab(driver, site.url))
    try {
      if (testInfo.status === testInfo.expectedStatus) return
      await writeFile(testInfo.outputPath('screen.png'), await driver.screenshot())
    } finally {
      await driver.close()
    }
  },

  async network({ site, subgraph, stack }, use) {
    let isUp = true
    const relay = createServer((incoming, response) => {
      if (!isUp) return response.destroy()
      const { method, headers } = incoming
      const outgoing = request(stack.rpcUrl, { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      )
      incoming.pipe(outgoing.on('error', () => response.destroy()))
    })
    site.configure({ chain: { ...site.config.chain, rpcUrls: [await listen(relay)] } })
    await use({
      async down() {
        isUp = false
        subgraph.down()
        await site.stop()
      },
      async up() {
        isUp = true
        subgraph.restore()
        await site.resume()
      },
    })
    await closeServer(relay)
  },
})
