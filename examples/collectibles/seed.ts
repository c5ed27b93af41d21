import type { PrivateKeyAccount } from 'viem'
import { namedAccount } from '../../cli/local/accounts.ts'
import type { Call, Stage, Story } from '../story.ts'

export const painter = namedAccount('collectibles painter')
export const printer = namedAccount('collectibles printer')
export const collector = namedAccount('collectibles collector')

function metadata(name: string, traits: Record<string, string | number | boolean>): string {
  return JSON.stringify({
    name,
    description: `Demo data: ${name}.`,
    image: `https://example.com/collectibles/${encodeURIComponent(name)}.png`,
    attributes: Object.entries(traits).map(([trait, value]) => ({ trait_type: trait, value })),
  })
}

function mint(from: PrivateKeyAccount, name: string, path: string): Call {
  return { from, functionName: 'mint', args: [name, path] }
}

function give(tokenId: bigint, from: PrivateKeyAccount, to: PrivateKeyAccount): Call {
  return { from, functionName: 'transferFrom', args: [from.address, to.address, tokenId] }
}

async function calls({ publish }: Stage): Promise<Call[]> {
  const harbour = await publish(metadata('Harbour', { Medium: 'Oil', Width: 61.5, Framed: true }))
  const ferns = await publish(metadata('Ferns', { Medium: 'Linocut', Edition: 2 }))
  const broken = await publish('This file is not JSON.')
  return [
    mint(painter, 'Harbour', harbour),
    mint(printer, 'Ferns 1/2', ferns),
    mint(printer, 'Ferns 2/2', ferns),
    mint(painter, 'Sketch', broken),
    give(1n, painter, printer),
    give(2n, printer, collector),
    give(1n, printer, collector),
  ]
}

export const story: Story = {
  contract: 'Collectibles',
  deployer: namedAccount('collectibles deployer'),
  calls,
}
