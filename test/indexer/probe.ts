// A real chain with the Probe contract, and the compiled subgraph that reports what it sees.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { encodeFunctionData, toHex } from 'viem'
import { parse, stringify } from 'yaml'
import { startAnvil } from '../../cli/local/anvil.ts'
import { postJson, rpc } from '../../cli/rpc.ts'
import { startIndexer } from '../../indexer/node/index.ts'
import type { IndexerOptions } from '../../indexer/node/types.ts'

const BUILT = fileURLToPath(new URL('../../.cache/probe', import.meta.url))
export const { abi, bytecode } = JSON.parse(readFileSync(join(BUILT, 'artifact.json'), 'utf8'))
export const SENDER = '0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266'

export type Step = [operation: string, a?: string, b?: string]
export type Call = [functionName: string, ...args: unknown[]]

export const runCall = (...steps: Step[]): Call => [
  'run',
  steps.map(([operation, a = '', b = '']) => [operation, a, b]),
]

export async function startProbe() {
  const anvil = await startAnvil({ args: ['--no-mining', '--order', 'fifo'] })
  const folder = mkdtempSync(join(tmpdir(), 'turnout-probe-'))
  cpSync(BUILT, folder, { recursive: true })
  const call = (method, ...params) => rpc(anvil.url, method, params)
  const head = async () => Number(await call('eth_blockNumber'))
  const creation = await call('eth_sendTransaction', { from: SENDER, data: bytecode })
  await call('evm_mine')
  const { contractAddress: address } = await call('eth_getTransactionReceipt', creation)
  let variants = 0

  return {
    url: anvil.url,
    address,
    folder,
    call,
    head,
    /** Mines these calls in one block, and gives its number. */
    async mine(...calls: Call[]) {
      for (const [functionName, ...args] of calls) {
        const data = encodeFunctionData({ abi, functionName, args })
        await call('eth_sendTransaction', {
          from: SENDER,
          to: address,
          data,
          gas: toHex(4_000_000),
        })
      }
      await call('evm_mine')
      return head()
    },
    /** Writes a variant of the built manifest that starts at the next block, and gives its path. */
    async manifestOf(edit = (_manifest, _source) => {}) {
      const manifest = parse(readFileSync(join(BUILT, 'subgraph.yaml'), 'utf8'))
      const [source] = manifest.dataSources
      Object.assign(source.source, { address, startBlock: (await head()) + 1 })
      manifest.description = `Variant ${++variants}`
      edit(manifest, source)
      const path = join(folder, `variant-${variants}.yaml`)
      writeFileSync(path, stringify(manifest))
      return path
    },
    async close() {
      await anvil.close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

export type Probe = Awaited<ReturnType<typeof startProbe>>

/** An indexer on the probe's chain, which keeps what it logs. */
export async function indexerOn(probe: Probe, options: Partial<IndexerOptions> = {}) {
  const messages: string[] = []
  const dataDir = options.dataDir ?? mkdtempSync(join(probe.folder, 'index-'))
  const indexer = await startIndexer({
    networks: [{ name: 'localhost', rpcUrl: probe.url }],
    log: (level, message) => messages.push(`${level}: ${message}`),
    ...options,
    dataDir,
  })
  const query = (name, text) =>
    postJson(`${indexer.urls.query}/subgraphs/name/${name}`, { query: text })
  return {
    ...indexer,
    dataDir,
    messages,
    query,
    /** What the handlers have said, once the subgraph has reached the chain's head. */
    async lines(name: string, block?: number) {
      await indexer.waitForBlock(name, block ?? (await probe.head()))
      const { data } = await query(name, '{ lines(first: 1000, subgraphError: allow) { text } }')
      return data.lines.map(({ text }) => text)
    },
    admin: (method, params) => rpc(indexer.urls.admin, method, params),
    async addFile(content: string) {
      const body = new FormData()
      body.append('file', new Blob([content]))
      const response = await fetch(`${indexer.urls.ipfs}/api/v0/add`, { method: 'POST', body })
      return (await response.json()).Hash
    },
  }
}

export type ProbeIndexer = Awaited<ReturnType<typeof indexerOn>>
