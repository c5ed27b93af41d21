// Either engine, reached only through the ports that both have.
import { setTimeout as sleep } from 'node:timers/promises'
import { deploySubgraph, uploadSubgraph } from '../../cli/deploy/subgraph.ts'
import { postJson } from '../../cli/rpc.ts'
import type { Service } from '../../indexer/node/types.ts'
import { HEAD, type Subject } from './subjects.ts'

export type EngineUrls = Readonly<Record<Service, string>>

/** Sends a request body. Gives the answer's JSON, after its status if that is not 200. */
export type Ask = (body: string) => Promise<string>

export const NO_ANSWER = 'no answer'
const POLL_MS = 100

interface Status {
  health: string
  chains: { latestBlock: { number: string } | null }[]
}

/** Uploads a built manifest and asks for its deployment. Gives its CID. */
export async function submit(urls: EngineUrls, label: string, manifest: string): Promise<string> {
  const name = `differential/${label}`
  const deployment = await uploadSubgraph(manifest, urls.ipfs)
  const target = { kind: 'graph-node', name, adminUrl: urls.admin, ipfsUrl: urls.ipfs } as const
  await deploySubgraph(target, deployment)
  return deployment
}

/** Deploys a subject and waits until it has reached its end or failed. */
export async function deploy(
  urls: EngineUrls,
  subject: Subject,
  hashes: readonly string[],
): Promise<Ask> {
  const deployment = await submit(urls, subject.name, subject.manifest)
  await until(() => hasStopped(urls.status, deployment, subject.endBlock ?? HEAD))
  const names = new Placeholders(deployment, hashes)
  return async (body) => {
    const response = await fetch(`${urls.query}/subgraphs/id/${deployment}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: names.fill(body),
    }).catch(() => undefined)
    if (!response) return NO_ANSWER
    const text = names.hide(await response.text())
    return response.ok ? JSON.stringify(JSON.parse(text)) : `${response.status} ${text}`
  }
}

export async function until(isDone: () => Promise<boolean>): Promise<void> {
  while (!(await isDone())) await sleep(POLL_MS)
}

async function hasStopped(statusUrl: string, deployment: string, end: number): Promise<boolean> {
  const query = `{ indexingStatuses(subgraphs: ["${deployment}"]) {
    health chains { latestBlock { number } } } }`
  const { data } = await postJson<{ data?: { indexingStatuses: Status[] } }>(statusUrl, { query })
  const [status] = data?.indexingStatuses ?? []
  return status?.health === 'failed' || Number(status?.chains[0]?.latestBlock?.number) >= end
}

/** Any edit to a contract or mapping changes these, so recordings hold `<hash 5>` and `<id>`. */
class Placeholders {
  readonly #values: Map<string, string>
  readonly #names: Map<string, string>

  constructor(deployment: string, hashes: readonly string[]) {
    this.#values = new Map(hashes.map((hash, number) => [`<hash ${number}>`, hash]))
    this.#values.set('<id>', deployment)
    this.#names = new Map([...this.#values].map(([name, value]) => [value, name]))
  }

  fill(text: string): string {
    return text.replace(/<hash \d+>|<id>/g, (name) => this.#values.get(name) ?? name)
  }

  hide(text: string): string {
    return text.replace(/0x[0-9a-f]{64}|Qm\w{44}/g, (value) => this.#names.get(value) ?? value)
  }
}
