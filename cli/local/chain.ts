import type { Address, Hex } from 'viem'
import { firstContractNotice, versionOfCode } from '../contract-code.ts'
import { DEMO_HISTORY_SECONDS, seedDemo } from '../demo/seed.ts'
import { describeError } from '../errors.ts'
import { rpc } from '../rpc.ts'
import { startAnvil } from './anvil.ts'
import { readBlock, unixNow } from './blocks.ts'
import { ChainFiles } from './chain-files.ts'
import type { DataDir, Setup } from './data-dir.ts'
import { deployContracts } from './deploy-contracts.ts'
import { Recorder } from './recorder.ts'
import { restoreChain } from './restore.ts'
import { startRpcFront } from './rpc-front.ts'

const TIDY_MS = 1000

export interface ChainOptions {
  dataDir: DataDir
  port: number
  demo: boolean
  report(line: string): void
  /** Takes what to do when the stack closes, or fails to start. */
  onClose(close: () => unknown): void
}

export interface LocalChain {
  url: string
  /** Anvil itself, for reading without the extra hop. */
  directUrl: string
  setup: Setup
  exited: Promise<void>
}

async function create(url: string, genesisTime: number, options: ChainOptions): Promise<Setup> {
  options.report('Deploying the contract…')
  const contracts = await deployContracts(url)
  if (options.demo) {
    options.report('Making two months of demo events…')
    await seedDemo(url, contracts)
  }
  return { genesisTime, ...contracts }
}

async function reportOlderContract(
  url: string,
  contract: Address,
  report: ChainOptions['report'],
): Promise<void> {
  const version = versionOfCode(await rpc<Hex>(url, 'eth_getCode', [contract, 'latest']))
  if (version === 'first') {
    const remedy = 'start with another --data-dir, or with --reset, which erases this chain'
    report(firstContractNotice(contract, remedy))
  } else if (!version) {
    report('This chain has an earlier build of the contract. --reset starts afresh with this one.')
  }
}

/** Starts anvil with the data directory's chain, which the first start creates. */
export async function startChain(options: ChainOptions): Promise<LocalChain> {
  const { dataDir, report, onClose } = options
  const saved = dataDir.setup
  report(saved ? 'Loading the chain…' : 'Starting a new chain…')
  // The genesis hash depends on this time, so every start must give the same one.
  const genesisTime = saved?.genesisTime ?? unixNow() - (options.demo ? DEMO_HISTORY_SECONDS : 0)
  const anvil = await startAnvil({ timestamp: genesisTime, args: ['--no-request-size-limit'] })
  onClose(anvil.close)

  const files = new ChainFiles(dataDir.path('chain'))
  const restored = saved && (await restoreChain(anvil.url, files, report))
  const setup = saved ?? (await create(anvil.url, genesisTime, options))
  if (saved) await reportOlderContract(anvil.url, saved.contract, report)
  // Time goes on from the present, or from wherever it was skipped to.
  const head = await readBlock(anvil.url, 'latest')
  await rpc(anvil.url, 'evm_setTime', [Math.max(unixNow(), head.timestamp)])

  const recorder = new Recorder(anvil.url, files, restored?.exact ? head : undefined, restored)
  await recorder.tidy()
  if (!saved) dataDir.saveSetup(setup)
  const tidy = (closing = false): Promise<void> =>
    recorder
      .tidy({ closing })
      .catch((error) => report(`The chain was not saved: ${describeError(error)}`))
  const timer = setInterval(tidy, TIDY_MS)
  onClose(() => {
    clearInterval(timer)
    return tidy(true)
  })

  const front = await startRpcFront(anvil.url, recorder, options.port)
  // Not awaited: it would wait for WebSocket clients, whose connections end with anvil.
  onClose(() => void front.close())
  return { url: front.url, directUrl: anvil.url, setup, exited: anvil.exited }
}
