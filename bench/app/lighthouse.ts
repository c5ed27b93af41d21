import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { chromium } from '@playwright/test'
import { launchOptions } from '../../scripts/lib/browser.ts'
import { fromRoot } from '../../scripts/lib/root.ts'
import { freePort } from '../process.ts'
import { median, repeat, report } from '../report.ts'

interface Audit {
  environment: { benchmarkIndex: number }
  categories: Record<string, { title: string; score: number }>
  audits: Record<string, { numericValue: number }>
}

/** With Lighthouse's defaults: a mid-range phone on a slow 4G network. */
async function audit(url: string): Promise<Audit> {
  const port = await freePort()
  const browser = await chromium.launch(launchOptions([`--remote-debugging-port=${port}`]))
  try {
    const bin = fromRoot('bench/peers/node_modules/.bin/lighthouse')
    const flags = [`--port=${port}`, '--output=json', '--quiet', '--no-enable-error-reporting']
    const { stdout } = await promisify(execFile)(bin, [url, ...flags], { maxBuffer: 1e8 })
    return JSON.parse(stdout)
  } finally {
    await browser.close()
  }
}

export async function benchLighthouse(pages: Record<string, string>, runs: number): Promise<void> {
  for (const [name, url] of Object.entries(pages)) {
    const audits = await repeat(runs, () => audit(url))
    const typical = (pick: (audit: Audit) => number | undefined): number =>
      median(audits.map((one) => pick(one) ?? Number.NaN))
    for (const [key, { title }] of Object.entries(audits[0]?.categories ?? {})) {
      const score = typical(({ categories }) => categories[key]?.score)
      report(`Lighthouse, ${name}: ${title}`, Math.round(score * 100), '', { atLeast: 95 })
    }
    const scores = audits.map(({ categories }) =>
      Math.round((categories.performance?.score ?? 0) * 100),
    )
    report(`Lighthouse, ${name}: Performance, worst run`, Math.min(...scores), '')
    report(
      `Lighthouse, ${name}: its index of this CPU`,
      typical((one) => one.environment.benchmarkIndex),
      '',
    )
    const metric = (id: string): number => typical((one) => one.audits[id]?.numericValue)
    report(`Lighthouse, ${name}: first paint`, metric('first-contentful-paint'), 'ms')
    report(`Lighthouse, ${name}: largest paint`, metric('largest-contentful-paint'), 'ms')
    report(`Lighthouse, ${name}: blocking time`, metric('total-blocking-time'), 'ms')
    report(`Lighthouse, ${name}: layout shift`, metric('cumulative-layout-shift'), '', {
      atMost: 0.02,
    })
  }
}
