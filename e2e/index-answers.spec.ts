// The browser's index against Node's: the same text for the same query.
import { join } from 'node:path'
import { getIntrospectionQuery } from 'graphql'
import { compiledSubgraph } from '../cli/snapshot/compiled-subgraph.ts'
import { SNAPSHOT_PATH } from '../cli/snapshot/path.ts'
import { packStore, writeSnapshot } from '../cli/snapshot/write.ts'
import { scratchDir } from '../cli/test/turnout.ts'
import { blockOf } from '../indexer/core/chain/types.ts'
import { runQuery } from '../indexer/core/query/run.ts'
import { queryFieldNames } from '../indexer/core/schema/names.ts'
import { parseSchema } from '../indexer/core/schema/parse.ts'
import { writeSubgraphFiles } from '../indexer/core/snapshot/subgraph-files.ts'
import { StoreReader } from '../indexer/core/store/reader.ts'
import { StoreWriter } from '../indexer/core/store/writer.ts'
import { storeDefinitionOf } from '../indexer/core/sync/store-definition.ts'
import { openSqlite } from '../indexer/node/adapters/database.ts'
import { appQueries } from '../test/indexer/app-queries.ts'
import { fillTo, LOGS_PER_BLOCK, TURNOUT_SDL } from '../test/indexer/turnout-data.ts'
import { openBareIndex, publishSnapshot, serveSnapshot } from './support/browser-index.ts'
import { expect, onGraphNode, test } from './support/index.ts'

test.use({ demo: true })
test.skip(onGraphNode, 'It compares with the embedded indexer.')

/** For each entity type, a query for all of its stored fields. */
function everythingAt(block) {
  return [...parseSchema(TURNOUT_SDL).types.values()].map(({ name, fields }) => {
    const stored = [...fields.values()].filter(({ derivedFrom }) => !derivedFrom)
    const selection = stored.map((field) => `${field.name} ${field.isReference ? '{ id }' : ''}`)
    return `{ ${queryFieldNames(name).plural}(first: 1000, block: { number: ${block} }) { ${selection.join(' ')} } }`
  })
}

test('having run the mappings over the demo’s history, it answers as Node does', async ({
  page,
  site,
  chain,
  stack,
}) => {
  const { events, rsvps, coHosted } = await chain.query(`{
    events(first: 2, orderBy: totalRSVPs, orderDirection: desc) { id name eventOwner }
    rsvps(first: 1) { attendee { id } }
    coHosted: activities(first: 1, where: { kind: CO_HOST_ADD }) { account { id } } }`)
  const snapshot = await publishSnapshot(site, stack.rpcUrl, site.config.startBlock)
  expect(snapshot.logs).toBe(0)
  const index = await openBareIndex(page, site)

  const head = await chain.blockNumber()
  const queries = [getIntrospectionQuery(), '{ events(first: -1) { id } }']
  for (const block of [head, Math.floor(head * 0.6)]) {
    const { timestamp } = await chain.client.getBlock({ blockNumber: BigInt(block) })
    const about = {
      event: events[0].id,
      otherEvent: events[1].id,
      host: events[0].eventOwner,
      guest: rsvps[0].attendee.id,
      coHost: coHosted[0].account.id,
      words: [events[1].name.toLowerCase(), 'the'],
      now: Number(timestamp),
    }
    queries.push(...Object.values(appQueries(block, about)), ...everythingAt(block))
  }
  const answers = []
  for (const query of queries) {
    const body = JSON.stringify({ query })
    const headers = { 'content-type': 'application/json' }
    const inNode = await (await fetch(stack.subgraphUrl, { method: 'POST', headers, body })).text()
    expect(await index.ask(query, false), query).toBe(inNode)
    answers.push(inNode)
  }
  expect(answers.filter((text) => text.startsWith('{"errors"'))).toHaveLength(1)
  expect(answers.filter((text) => text.endsWith(':[]}}')).length).toBeLessThan(answers.length / 2)
})

test('on tables large enough for it to build indexes, it answers as Node does', async ({
  page,
  site,
  chain,
}) => {
  const [folder, logs] = [scratchDir(), 3000]
  const { contract } = site.config
  const { subgraph, files } = await compiledSubgraph(
    { network: 'a', contract, startBlock: 0 },
    folder,
  )
  const connection = openSqlite(join(folder, 'store.sqlite'))
  fillTo(new StoreWriter(connection, storeDefinitionOf(subgraph)), logs)
  writeSubgraphFiles(connection, files)
  const last = logs / LOGS_PER_BLOCK
  await chain.mine(Math.max(1, last + 1 - (await chain.blockNumber())))
  const block = blockOf(await chain.rpc('eth_getBlockByNumber', ['latest', false]))
  const { deployment } = subgraph
  const info = { version: 1, chainId: chain.id, contract, deployment, block, logs, versions: 0 }
  writeSnapshot(join(folder, SNAPSHOT_PATH), info, packStore(connection, folder), undefined)
  serveSnapshot(site, folder)
  const index = await openBareIndex(page, site)

  const reader = new StoreReader(connection)
  for (const query of [last, last / 2 + 3].flatMap((at) => Object.values(appQueries(at)))) {
    const inNode = runQuery(reader, { query })
    expect(inNode).not.toMatch(/"errors"|\[\]/)
    expect(await index.ask(query, false), query).toBe(inNode)
  }
  reader.close()
})
