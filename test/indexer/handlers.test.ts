import { pad, toHex } from 'viem'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { indexerOn, runCall, SENDER, startProbe } from './probe.ts'

let probe
let indexer

beforeAll(async () => {
  probe = await startProbe()
  indexer = await indexerOn(probe)
})
afterEach(() => indexer.admin('subgraph_remove', { name: 'probe' }))
afterAll(async () => {
  await indexer?.close()
  await probe?.close()
})

const ADDED = 'Added(indexed uint256,uint256)'

test('handlers run in Graph Node’s order, between the start and end blocks', async () => {
  await probe.mine(['add', 9, 1])
  const start = (await probe.head()) + 1
  const manifest = await probe.manifestOf((_, { source, mapping }) => {
    source.endBlock = start + 4
    mapping.eventHandlers = [{ event: ADDED, handler: 'handleEvent' }]
    mapping.callHandlers = [{ function: 'add(uint256,uint256)', handler: 'handleCall' }]
    mapping.blockHandlers = [
      { handler: 'handleBlock', filter: { kind: 'polling', every: 2 } },
      { handler: 'handleBlockWithCall', filter: { kind: 'call' } },
      { handler: 'handleOnce', filter: { kind: 'once' } },
    ]
  })
  await probe.mine(['add', 1, 10], ['addInside', 2, 100, true], ['addInside', 3, 20, false])
  await probe.call('anvil_mine', 4)
  await probe.mine(['add', 4, 1])
  await indexer.deploy('probe', manifest)
  expect(await indexer.lines('probe')).toEqual([
    `once ${start} on localhost`,
    `event ${start}: key=1 amount=10`,
    'call by sender: key=1 amount=10 -> =11',
    `event ${start}: key=3 amount=20`,
    'call by contract: key=3 amount=20 -> =31',
    `block with call ${start}`,
    `block ${start}`,
    `block ${start + 2}`,
    `block ${start + 4}`,
  ])
})

test('a source without an address hears every contract, and topics narrow a handler', async () => {
  const manifest = await probe.manifestOf((_, { source, mapping }) => {
    source.address = undefined
    mapping.eventHandlers = [
      { event: 'Transfer(indexed address,indexed address,uint256)', handler: 'handleEvent' },
      { event: ADDED, handler: 'handleEvent', topic1: [pad(toHex(7)), pad(toHex(8))] },
    ]
  })
  await indexer.deploy('probe', manifest)
  const block = await probe.mine(['add', 6, 1], ['add', 8, 2], ['transfers'])
  expect(await indexer.lines('probe')).toEqual([
    `event ${block}: key=8 amount=2`,
    `event ${block}: from=${pad('0x', { size: 20 })} to=${SENDER} amount=20`,
  ])
})

test('a template’s source sees the whole block that made it, once, and goes with that block', async () => {
  const manifest = await probe.manifestOf(({ templates: [{ mapping }] }) => {
    mapping.blockHandlers = [{ handler: 'handleChildBlock', filter: { kind: 'once' } }]
  })
  const first = await probe.mine(['spawn'], runCall(['remember']))
  const second = await probe.mine(['spawn'], ['pokeAll', 5])
  await indexer.deploy('probe', manifest)
  const afterFirst = [
    'spawned',
    '1 1',
    `child block ${first}`,
    `child of block ${first}: value=0 own=true`,
  ]
  expect(await indexer.lines('probe')).toEqual([
    ...afterFirst,
    'spawned',
    `child of block ${first}: value=5 own=true`,
    `child block ${second}`,
    `child of block ${second}: value=0 own=true`,
    `child of block ${second}: value=5 own=true`,
  ])

  await probe.call('anvil_rollback', 1)
  expect(await indexer.lines('probe')).toEqual(afterFirst)
  await probe.mine()
  const third = await probe.mine(['spawn'])
  expect((await indexer.lines('probe')).slice(afterFirst.length)).toEqual([
    'spawned',
    `child block ${third}`,
    `child of block ${third}: value=0 own=true`,
  ])
})

test('file sources run when their file is there, apart from the chain’s entities', async ({
  onTestFinished,
}) => {
  const elsewhere = await indexerOn(probe)
  onTestFinished(elsewhere.close)
  const late = await elsewhere.addFile('late')
  const inner = await indexer.addFile('inner')
  const outer = await indexer.addFile(inner)
  const files = async () => {
    await indexer.lines('probe')
    return (await indexer.query('probe', '{ files(orderBy: content) { id content note } }')).data
      .files
  }
  await indexer.deploy('probe', await probe.manifestOf())
  await probe.mine(
    runCall(['file', outer, 'a'], ['file', outer, 'a'], ['file', late, 'b'], ['file', 'junk']),
  )
  const early = [
    { id: outer, content: inner, note: 'a' },
    { id: inner, content: 'inner', note: '' },
  ]
  expect(await files()).toEqual(early)

  await indexer.addFile('late')
  await probe.mine(runCall(['store get', 'File', inner]))
  expect(await files()).toEqual([...early, { id: late, content: 'late', note: 'b' }])
  expect((await indexer.lines('probe')).at(-1)).toBe('null')

  await probe.mine(runCall(['file', await indexer.addFile('trespass')]))
  await expect(files()).rejects.toThrow("entity type `Counter` is not on the 'entities' list")
})
