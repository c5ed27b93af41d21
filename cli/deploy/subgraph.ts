import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isScalar, type Pair, parseDocument, visitAsync } from 'yaml'
import release from '../../package.json' with { type: 'json' }
import { RpcError, rpc } from '../rpc.ts'
import { shown } from '../urls.ts'

export interface SubgraphTarget {
  kind: 'graph-node' | 'studio'
  name: string
  adminUrl: string
  ipfsUrl: string
  deployKey?: string
}

/** The URL of a Kubo API method, whether or not the base already ends in `/api/v0`. */
export function ipfsMethod(base: string, method: string): string {
  return `${base.replace(/(\/api\/v0)?\/*$/, '')}/api/v0/${method}`
}

async function reach(what: string, url: string, body?: FormData): Promise<Response> {
  const signal = AbortSignal.timeout(120_000)
  return fetch(url, { method: 'POST', body, signal }).catch((cause) => {
    throw new Error(`${what} at ${new URL(url).origin} did not answer.`, { cause })
  })
}

/** Finds a mistyped address before any money is spent. */
export async function checkTarget({ adminUrl, ipfsUrl }: SubgraphTarget): Promise<void> {
  await reach("The indexer's admin port", adminUrl)
  await reach('The IPFS API', ipfsMethod(ipfsUrl, 'version'))
}

async function addToIpfs(ipfsUrl: string, content: Buffer<ArrayBuffer> | string): Promise<string> {
  const form = new FormData()
  form.append('file', new Blob([content]), 'file')
  const response = await reach('The IPFS API', ipfsMethod(ipfsUrl, 'add?pin=true'), form)
  const cid = /"Hash":\s*"(\w+)"/.exec(await response.text())?.[1]
  if (cid) return cid
  throw new Error(`The IPFS API at ${shown(ipfsUrl)} answered ${response.status} to an upload.`)
}

/** Uploads a built manifest and the files it names, and gives its CID. */
export async function uploadSubgraph(manifestPath: string, ipfsUrl: string): Promise<string> {
  const manifest = parseDocument(readFileSync(manifestPath, 'utf8'))
  await visitAsync(manifest, {
    async Pair(_, pair: Pair) {
      if (!isScalar(pair.key) || pair.key.value !== 'file' || !isScalar(pair.value)) return
      const content = readFileSync(join(dirname(manifestPath), String(pair.value.value)))
      pair.value = manifest.createNode({ '/': `/ipfs/${await addToIpfs(ipfsUrl, content)}` })
    },
  })
  return addToIpfs(ipfsUrl, manifest.toString({ lineWidth: 0 }))
}

/** Points the name at the CID, and gives the query URL that the indexer names. */
export async function deploySubgraph(target: SubgraphTarget, cid: string): Promise<string> {
  const { kind, name, adminUrl, deployKey } = target
  const headers = deployKey ? { authorization: `Bearer ${deployKey}` } : undefined
  if (kind === 'graph-node') {
    await rpc(adminUrl, 'subgraph_create', { name }, headers).catch((error) => {
      if (!(error instanceof RpcError && /already exists/i.test(error.message))) throw error
    })
  }
  // Studio refuses a label that it has seen, so the label follows the content.
  const params = { name, ipfs_hash: cid, version_label: `v${release.version}-${cid.slice(-8)}` }
  const { queries } = await rpc<{ queries: string }>(adminUrl, 'subgraph_deploy', params, headers)
  const { protocol, hostname } = new URL(adminUrl)
  return queries.startsWith(':') ? `${protocol}//${hostname}${queries}` : queries
}
