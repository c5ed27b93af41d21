import { join } from 'node:path'
import { loadSubgraph, textOf } from '../../indexer/core/manifest/load.ts'
import type { Subgraph } from '../../indexer/core/manifest/types.ts'
import { IpfsNode } from '../../indexer/node/ipfs/node.ts'
import { locateManifest, publishManifest } from '../../indexer/node/locate-manifest.ts'
import { type SubgraphSource, writeSubgraphFolder } from '../subgraph-folder.ts'

export interface CompiledSubgraph {
  subgraph: Subgraph
  /** The manifest and all that it links to, by CID. */
  files: Map<string, Uint8Array>
}

/** This release's subgraph for one contract, named as an indexer would name it. */
export async function compiledSubgraph(
  source: SubgraphSource,
  scratch: string,
): Promise<CompiledSubgraph> {
  const ipfs = new IpfsNode(join(scratch, 'ipfs'))
  const cat = (link: string): Promise<Uint8Array> => ipfs.cat(link)
  const files = new Map<string, Uint8Array>()
  const built = await locateManifest(writeSubgraphFolder(join(scratch, 'subgraph'), source), cat)
  const deployment = await publishManifest(built, async (content) => {
    const cid = await ipfs.add(content)
    files.set(cid, content)
    return cid
  })
  return { subgraph: await loadSubgraph(deployment, textOf(await cat(deployment)), cat), files }
}
