import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { generatePrivateKey as randomHash } from 'viem/accounts'
import { built } from '../../cli/built.ts'
import { DEMO_HISTORY_SECONDS, seedDemo } from '../../cli/demo/seed.ts'
import { deploySubgraph, uploadSubgraph } from '../../cli/deploy/subgraph.ts'
import { LOCAL_CHAIN_ID } from '../../cli/local/anvil.ts'
import { deployContracts } from '../../cli/local/deploy-contracts.ts'
import { localSiteConfig } from '../../cli/local/site-config.ts'
import { startSponsor } from '../../cli/local/sponsor/index.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { scratchDir } from '../../cli/test/turnout.ts'
import { TestNode, until } from './node.ts'
import type { StackContent, TestStack } from './stack.ts'

/** Whether the suite runs against an outside Graph Node. docs/testing.md has the variables. */
export const onGraphNode = Boolean(process.env.TURNOUT_TEST_RPC_URL)

function setting(name: string): string {
  const value = process.env[`TURNOUT_TEST_${name}`]
  if (!value) throw new Error(`Set TURNOUT_TEST_${name} too. See docs/testing.md.`)
  return value.replace(/\/+$/, '')
}

/** Points the name at the manifest, and waits until that deployment is at the chain's head. */
async function publish(name: string, manifest: string): Promise<string> {
  const [adminUrl, ipfsUrl] = [setting('ADMIN_URL'), setting('IPFS_URL')]
  const subgraphUrl = `${setting('QUERY_URL')}/subgraphs/name/${name}`
  const node = new TestNode({ rpcUrl: setting('RPC_URL'), subgraphUrl, chainId: LOCAL_CHAIN_ID })
  const cid = await uploadSubgraph(manifest, ipfsUrl)
  await deploySubgraph({ kind: 'graph-node', name, adminUrl, ipfsUrl }, cid)
  await node.rpc('evm_mine')
  await until(`Graph Node to serve ${cid}`, () =>
    node.query<{ _meta: { deployment: string } }>('{ _meta { deployment } }').then(
      ({ _meta }) => _meta.deployment === cid,
      () => false,
    ),
  )
  await node.indexed()
  return subgraphUrl
}

async function publishExamples(rpcUrl: string): Promise<void> {
  const { exampleNames, seedExample } = await import('../../examples/index.ts')
  const places = { rpcUrl, ipfsUrl: setting('IPFS_URL'), builtDir: built('examples') }
  for (const name of exampleNames) {
    await publish(`examples/${name}`, (await seedExample(name, places)).manifest)
  }
}

/** Graph Node is bound to one chain, so each worker gets a new contract there, not a new chain. */
export async function startOnGraphNode({ demo, examples }: StackContent): Promise<TestStack> {
  const rpcUrl = setting('RPC_URL')
  const chain = new TestNode({ rpcUrl, subgraphUrl: '', chainId: LOCAL_CHAIN_ID })
  if ((await chain.client.getChainId()) !== LOCAL_CHAIN_ID) {
    throw new Error(`TURNOUT_TEST_RPC_URL must be an anvil with chain id ${LOCAL_CHAIN_ID}.`)
  }
  const contracts = await deployContracts(rpcUrl, randomHash())
  // That chain's past is written, so the demo's two months are played forwards from now.
  if (demo) await seedDemo(rpcUrl, contracts, (await chain.now()) + DEMO_HISTORY_SECONDS)
  if (examples) await publishExamples(rpcUrl)

  const folder = scratchDir()
  // Graph Node cannot undo a reorg within 250 blocks of a later start block.
  const source = { ...contracts, network: 'localhost', startBlock: 0 }
  const sponsor = await startSponsor(rpcUrl)
  const endpoints = {
    rpcUrl,
    subgraphUrl: await publish('turnout', writeSubgraphFolder(join(folder, 'subgraph'), source)),
    statusUrl: setting('STATUS_URL'),
    adminUrl: setting('ADMIN_URL'),
    ipfsUrl: setting('IPFS_URL'),
    ...sponsor.urls,
  }
  return {
    ...contracts,
    ...endpoints,
    chainId: LOCAL_CHAIN_ID,
    config: localSiteConfig(contracts, endpoints),
    close: () => sponsor.close().then(() => rmSync(folder, { recursive: true })),
  }
}
