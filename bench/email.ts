import { join } from 'node:path'
import { built } from '../cli/built.ts'
import { writeJson } from '../cli/files.ts'
import { openDatabase } from '../cli/notify/database.ts'
import { Outbox } from '../cli/notify/outbox.ts'
import { Subscriptions } from '../cli/notify/subscriptions.ts'
import { TestSmtp } from '../cli/notify/test/smtp-server.ts'
import { startTurnout } from '../cli/test/turnout.ts'
import { Chain } from '../e2e/support/chain.ts'
import type { SiteConfig } from '../src/domain/config.ts'
import type { Hex } from '../src/domain/hex.ts'
import type { BenchOptions } from './options.ts'
import { start } from './process.ts'
import { report, timed } from './report.ts'

/** A crowd has no keys to sign with, so its subscriptions are written to the database. */
async function subscribe(chain: Chain, guests: Hex[], dataDir: string): Promise<() => boolean> {
  const db = openDatabase(dataDir, `${chain.contract} on chain ${chain.id}`)
  const [subscriptions, outbox] = [new Subscriptions(db), new Outbox(db)]
  const now = { block: await chain.blockNumber(), time: await chain.now() }
  for (const account of guests)
    subscriptions.request({ account, email: `${account}@guests.example` })
  for (const confirmation of outbox.due(guests.length)) {
    outbox.markSent(confirmation)
    subscriptions.confirm(confirmation.token, now)
  }
  return () => outbox.progress().block >= now.block
}

/** Times `turnout notify`, with its default settings, from a cancellation to the last guest's mail. */
export async function benchEmail({ scratch, guests }: BenchOptions): Promise<void> {
  console.log('\nEmail')
  const { addresses, stop } = await startTurnout(join(scratch, 'email-stack'), ['--no-demo'])
  const smtp = await new TestSmtp().start()
  try {
    const config: SiteConfig = await (await fetch(`${addresses.appUrl}/config.json`)).json()
    const chain = new Chain({ ...addresses, dollar: config.tokens[0]?.address ?? '0x' })
    const sites = {
      'reading a subgraph': config,
      'with its own index': { ...config, subgraphUrls: [], browserIndex: { snapshot: 'unused' } },
    }
    const event = await chain.createEvent({ capacity: guests })
    const crowd = await chain.crowd(event, guests)
    for (const [how, site] of Object.entries(sites)) {
      const dir = join(scratch, `email ${how}`)
      writeJson(join(dir, 'config.json'), site)
      const hasCaughtUp = await subscribe(chain, crowd, dir)
      const flags = [
        '--smtp',
        smtp.url,
        '--site-url',
        addresses.appUrl,
        '--data-dir',
        dir,
        '--port',
        '0',
      ]
      const service = start(process.execPath, [
        built('node', 'turnout.js'),
        'notify',
        dir,
        ...flags,
      ])
      // It has then just looked at the index, so the cancellation waits as long as one can.
      await service.until(hasCaughtUp)

      const reached = new Set<string>()
      let firstAt = 0
      smtp.onKept = ({ to }) => {
        firstAt ||= performance.now()
        reached.add(to.join())
        smtp.received.length = 0
      }
      const ms = await timed(async () => {
        await chain.cancelEvent(event)
        await service.until(() => reached.size === guests)
      })
      report(`A cancellation to ${guests} guests, ${how}`, ms / 1000, 's', { atMost: 120 })
      report('  from its first mail to its last', (performance.now() - firstAt) / 1000, 's')
      report('  peak memory', service.peakMemory(), 'MB', { atMost: 300 })
      await service.stop()
      // The same crowd serves the next run.
      await chain.reorg(1)
    }
  } finally {
    await smtp.stop()
    await stop()
  }
}
