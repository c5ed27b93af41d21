import type { Command } from 'commander'
import type { ServeApp } from '../local/app-server.ts'
import type { Stack } from '../local/stack.ts'
import { parsePort } from '../options.ts'
import { onLocalhost } from '../ports.ts'
import { untilStopped } from '../shutdown.ts'
import { checkSmtpUrl, senderOption } from './notify.ts'

interface StartFlags {
  dataDir: string
  reset: boolean
  demo: boolean
  examples: boolean
  port?: number
  smtp?: string
  mailFrom?: string
}

function announce({ addresses, examples }: Stack): void {
  const rows = [
    ['Chain', `${addresses.rpcUrl} (id ${addresses.chainId})`],
    ['Contract', addresses.contract],
    ['Subgraph', addresses.subgraphUrl],
    ['Status', addresses.statusUrl],
    ['Admin', addresses.adminUrl],
    ['IPFS', addresses.ipfsUrl],
    ['Bundler', addresses.bundlerUrl],
    ['Paymaster', addresses.paymasterUrl],
    ['Email', addresses.notifyUrl],
    ...(addresses.inboxUrl ? [['Inbox', addresses.inboxUrl]] : []),
    ...examples.map((url) => ['Example', url]),
  ]
  console.log(`\n${rows.map(([label = '', value]) => `  ${label.padEnd(10)}${value}`).join('\n')}`)
  console.log(
    `\nTurnout is ready at ${onLocalhost(addresses.appUrl)}\nCtrl-C stops it. Your data is kept.`,
  )
}

async function start(flags: StartFlags, serveApp?: ServeApp): Promise<void> {
  if (flags.smtp !== undefined) checkSmtpUrl(flags.smtp)
  let stopping = false
  const stopped = untilStopped().then(() => {
    stopping = true
  })
  const report = (line: string): void => {
    if (!stopping) console.log(line)
  }
  const { startStack } = await import('../local/stack.ts')
  const stack = await Promise.race([stopped, startStack({ ...flags, serveApp, report })])
  if (!stack) return
  announce(stack)
  try {
    await Promise.race([stopped, stack.failure])
  } finally {
    await stack.close()
  }
}

export function register(program: Command, serveApp?: ServeApp): void {
  program
    .command('start')
    .description('run the chain, contract, indexer and app on this machine')
    .option('--data-dir <dir>', 'chain and index state, kept across restarts', '.turnout')
    .option('--reset', 'start that directory afresh', false)
    .option('--no-demo', 'leave a new chain without demo events')
    .option('--examples', 'also deploy the example subgraphs', false)
    .option('--port <n>', "the app's port (default: 5173); 0 moves all to free ports", parsePort)
    .option('--smtp <url>', 'send mail there, and not to the local inbox')
    .addOption(senderOption())
    .action((flags: StartFlags) => start(flags, serveApp))
}
