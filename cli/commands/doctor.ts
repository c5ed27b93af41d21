import type { Command } from 'commander'
import type { DoctorFlags } from '../doctor/examine.ts'
import type { Finding } from '../doctor/finding.ts'
import { parseUrl } from '../options.ts'

const MARKS: Record<Finding['level'], string> = { ok: 'ok  ', warn: 'warn', fail: 'FAIL' }

async function doctor(site: string, flags: DoctorFlags): Promise<void> {
  const { examine } = await import('../doctor/examine.ts')
  let failures = 0
  for await (const { level, text } of examine(site, flags)) {
    console.log(`${MARKS[level]}  ${text}`)
    if (level === 'fail') failures++
  }
  if (failures > 0) throw new Error(`${failures} ${failures === 1 ? 'check' : 'checks'} failed.`)
}

export function register(program: Command): void {
  program
    .command('doctor')
    .description("check a site's chain, contract, subgraph and sponsor")
    .argument('[site]', "the site's folder, its config.json or its URL", 'deployment/site')
    .option('--ipfs <url>', "an IPFS API from which to read the subgraph's manifest", parseUrl)
    .option('--site-url <url>', 'where a folder will be served, for keys limited to it', parseUrl)
    .action(doctor)
}
