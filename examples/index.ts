import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Abi, encodeFunctionData, getContractAddress, type Hex } from 'viem'
import { story as avatars } from './avatars/seed.ts'
import { story as collectibles } from './collectibles/seed.ts'
import { story as promises } from './promises/seed.ts'
import { sendMissing, type Transaction } from './send.ts'

const stories = { avatars, collectibles, promises }

export type ExampleName = keyof typeof stories
export const exampleNames = Object.keys(stories) as ExampleName[]

export interface Places {
  /** An anvil that mines by itself. */
  rpcUrl: string
  ipfsUrl: string
  /** Where the build put the examples. */
  builtDir: string
}

export interface Seeded {
  /** The built manifest's path. Its network is `localhost`. */
  manifest: string
  /** A block by which all the demo data is on the chain. */
  block: number
}

async function publish(ipfsUrl: string, content: string): Promise<string> {
  const body = new FormData()
  body.append('file', new Blob([content]), 'metadata.json')
  const response = await fetch(`${ipfsUrl}/api/v0/add`, { method: 'POST', body })
  if (!response.ok) throw new Error(`IPFS refused a file: ${await response.text()}`)
  return ((await response.json()) as { Hash: string }).Hash
}

/** Deploys an example's contract and plays its demo data. A second run sends only what is missing. */
export async function seedExample(name: ExampleName, places: Places): Promise<Seeded> {
  const story = stories[name]
  const folder = join(places.builtDir, name)
  const artifacts: Record<string, { abi: Abi; bytecode: Hex }> = JSON.parse(
    readFileSync(join(folder, 'contracts.json'), 'utf8'),
  )
  const artifact = (contract: string): { abi: Abi; bytecode: Hex } => {
    if (!artifacts[contract]) throw new Error(`The ${name} example has no contract ${contract}.`)
    return artifacts[contract]
  }
  const address = getContractAddress({ from: story.deployer.address, nonce: 0n })
  const calls = await story.calls({ address, publish: (text) => publish(places.ipfsUrl, text) })
  const transactions: Transaction[] = [
    { from: story.deployer, data: artifact(story.contract).bytecode },
    ...calls.map(({ from, to = { contract: story.contract, address }, ...call }) => ({
      from,
      to: to.address,
      data: encodeFunctionData({ abi: artifact(to.contract).abi, ...call }),
    })),
  ]
  return {
    manifest: join(folder, 'subgraph.yaml'),
    block: await sendMissing(places.rpcUrl, transactions),
  }
}
