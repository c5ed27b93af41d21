// A snapshot's store holds the compiled subgraph that wrote it, so that the two cannot be parted.
import type { Connection } from '../adapters.ts'
import { bytesOf, hexOf } from '../bytes.ts'
import { loadSubgraph, textOf } from '../manifest/load.ts'
import type { Subgraph } from '../manifest/types.ts'

const cidOf = (link: string): string => link.replace(/^\/ipfs\//, '')

/** `files` are the manifest and all that it links to, by CID. */
export function writeSubgraphFiles(connection: Connection, files: Map<string, Uint8Array>): void {
  connection.exec(
    'CREATE TABLE IF NOT EXISTS subgraph_files (cid TEXT PRIMARY KEY, content BLOB NOT NULL)',
  )
  const insert = connection.prepare('INSERT OR IGNORE INTO subgraph_files VALUES (?, unhex(?))')
  for (const [cid, content] of files) insert.run([cid, hexOf(content).slice(2)])
}

export function readSubgraphFile(connection: Connection, link: string): Uint8Array {
  const select = connection.prepare('SELECT hex(content) FROM subgraph_files WHERE cid = ?')
  const row = select.get([cidOf(link)]) as [string] | undefined
  if (!row) throw new Error(`The snapshot has no file ${link}`)
  return bytesOf(`0x${row[0]}`)
}

export function readSubgraph(connection: Connection, deployment: string): Promise<Subgraph> {
  const manifest = textOf(readSubgraphFile(connection, deployment))
  return loadSubgraph(deployment, manifest, async (link) => readSubgraphFile(connection, link))
}
