import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import { askEndpoint } from '@/graph/endpoints.ts'
import { readIpfsText } from './ipfs.ts'

const MOST_OFFERED = 20

type Block = { number: string } | null

export interface NodeStatus {
  subgraph: string
  synced: boolean
  health: string
  entityCount: string
  fatalError: { message: string; handler: string | null; block: Block } | null
  chains: { network: string; chainHeadBlock: Block }[]
}

async function askStatus<Row>(query: string, variables = {}): Promise<Row[]> {
  const { statusUrl } = site()
  if (!statusUrl) return []
  return (await askEndpoint(statusUrl, { query, variables })).indexingStatuses as Row[]
}

/** What the site's own node says of a deployment. Null if it does not run it. */
export async function readNodeStatus(deployment: string): Promise<NodeStatus | null> {
  const statuses = await askStatus<NodeStatus>(
    `query Status($ids: [String!]) {
      indexingStatuses(subgraphs: $ids) {
        subgraph synced health entityCount
        fatalError { message handler block { number } }
        chains { network chainHeadBlock { number } }
      }
    }`,
    { ids: [deployment] },
  )
  return statuses.find(({ subgraph }) => subgraph === deployment) ?? null
}

export interface Neighbour {
  deployment: string
  label: string
  url: string
}

/** The status API has no names, so a subgraph goes by its first data source. */
async function labelOf(deployment: string): Promise<string> {
  const short = `${deployment.slice(0, 8)}…`
  try {
    const [text, { readManifest }] = await Promise.all([
      readIpfsText(deployment),
      import('./manifest.ts'),
    ])
    const name = readManifest(text)?.sources[0]?.name
    return name ? `${name} (${short})` : short
  } catch {
    return short
  }
}

/** The other subgraphs on a node that runs on this machine. */
export async function readNeighbours(): Promise<Neighbour[]> {
  const { statusUrl, subgraphUrls } = site()
  const own = subgraphUrls[0]
  if (!statusUrl || !isLoopback(statusUrl) || !own?.includes('/subgraphs/')) return []
  const [statuses, { _meta }] = await Promise.all([
    askStatus<{ subgraph: string }>('{ indexingStatuses { subgraph } }'),
    askEndpoint(own, { query: '{ _meta { deployment } }', variables: {} }),
  ])
  const others = statuses
    .map(({ subgraph }) => subgraph)
    .filter((deployment) => deployment !== (_meta as { deployment: string }).deployment)
  const neighbours = await Promise.all(
    others.slice(0, MOST_OFFERED).map(async (deployment) => ({
      deployment,
      label: await labelOf(deployment),
      url: own.replace(/\/subgraphs\/.*/, `/subgraphs/id/${deployment}`),
    })),
  )
  return neighbours.sort((a, b) => a.label.localeCompare(b.label))
}
