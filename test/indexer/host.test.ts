import { keccak256, toEventSelector, toHex } from 'viem'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ANSWERS, FAULTS } from './host-cases.ts'
import { abi, indexerOn, runCall, startProbe } from './probe.ts'

let probe
let indexer

beforeAll(async () => {
  probe = await startProbe()
  indexer = await indexerOn(probe)
})
afterAll(async () => {
  await indexer?.close()
  await probe?.close()
})

describe.each([
  ['a reused instance', false],
  ['a fresh instance', true],
])('in %s', (_, freshInstances) => {
  test('every host function answers as Graph Node does', async ({ onTestFinished }) => {
    const own = await indexerOn(probe, { freshInstances })
    onTestFinished(own.close)
    await own.deploy('host', await probe.manifestOf())
    await probe.mine(runCall(...ANSWERS.map(([step]) => step)))
    const lines = await own.lines('host')
    expect(ANSWERS.map(([step], at) => [step, lines[at]])).toEqual(ANSWERS)
  })
})

test('a handler sees its event, block, transaction, receipt, context and files', async () => {
  const context = {
    big: { type: 'BigInt', data: '-12345678901234567890' },
    flag: { type: 'Bool', data: true },
    list: { type: 'List', data: [{ type: 'Int', data: 1 }] },
  }
  await indexer.deploy(
    'sees',
    await probe.manifestOf((_, source) => Object.assign(source, { context })),
  )
  const number = await probe.mine(['transfers'], ['mix', { tick: -3, words: ['a', 'é'] }, '0xbeef'])
  const block = await probe.call('eth_getBlockByNumber', toHex(number), true)
  const sent = block.transactions[1]
  const receipt = await probe.call('eth_getTransactionReceipt', sent.hash)
  const numbers = (...values) => values.map(BigInt).join(' ')
  const selector = toEventSelector(abi.find(({ name }) => name === 'Mixed'))
  expect(await indexer.lines('sees')).toEqual([
    `topic=${keccak256(toHex('topic'))} small=-8 pair=(-3,["a","é"]) tags=[0x01020304,0xfffffffe] flag=true data=0xbeef`,
    `${block.hash} ${block.parentHash} ${block.stateRoot}`,
    numbers(number, block.timestamp, block.gasUsed, block.gasLimit, block.baseFeePerGas),
    `${sent.hash} ${sent.from} ${sent.to} ${sent.input}`,
    numbers(1, 0, sent.gas, receipt.effectiveGasPrice, sent.nonce),
    `1 ${BigInt(receipt.gasUsed)} ${selector} 2`,
  ])

  const cid = await indexer.addFile('{"a":1}\n\n[2]\n')
  await probe.mine(
    runCall(
      ['context'],
      ['cat', `ipfs://${cid}`],
      ['cat', 'QmUNLLsPACCz1vLxQVkXqqLX5R1X345qqfHbsf67hvA3Nn'],
      ['cat', 'not a CID'],
      ['map', cid, 'line'],
      ['log', 'Hello, {}', 'world'],
      ['store inBlock', 'Line', '1'],
      ['store get', 'Line', '9'],
    ),
  )
  expect((await indexer.lines('sees')).slice(6)).toEqual([
    'big=-12345678901234567890 flag=true list=[1]',
    '{"a":1}\n\n[2]\n',
    'null',
    'null',
    'line {a:1}',
    'line [2]',
    'done',
    'done',
    'null',
    'id=9 text=null',
  ])
  expect(indexer.messages).toContain('warn: Subgraph sees: Probe: Hello, world')
  await indexer.admin('subgraph_remove', { name: 'sees' })
})

test('under nonFatalErrors a failed handler is undone and the rest go on', async () => {
  const faults = [
    ...FAULTS,
    [['create', 'Child', '0x12'], '`0x12` is not an address'],
    [['fault allocate'], 'ran out of memory: the limit is 512 MB'],
    [['fault hoard'], 'ran out of memory: it wrote more than 256 MB'],
  ]
  await indexer.deploy(
    'tolerant',
    await probe.manifestOf(({ features }) => features.push('nonFatalErrors')),
  )
  const number = await probe.mine(
    runCall(['remember'], ...faults.map(([step]) => step), ['remember']),
  )
  expect(await indexer.lines('tolerant')).toEqual(['1 1', '1 1'])
  expect(indexer.status('tolerant')).toMatchObject({
    health: 'unhealthy',
    fatalError: null,
    nonFatalErrors: faults.map(([, part]) => ({
      message: expect.stringContaining(part),
      handler: 'handleRun',
      block: { number },
    })),
  })
  await indexer.admin('subgraph_remove', { name: 'tolerant' })
})

test('even under nonFatalErrors, a write that the schema forbids stops the subgraph', async () => {
  await indexer.deploy(
    'strict',
    await probe.manifestOf(({ features }) => features.push('nonFatalErrors')),
  )
  for (const [step, reason] of [
    [['store setField', 'Nope', 'int'], 'The type must be an @entity type'],
    [['store setField', 'Sample', 'flag'], 'must have type Boolean'],
  ]) {
    await probe.mine(runCall(step))
    await expect(indexer.lines('strict')).rejects.toThrow(reason)
    await probe.call('anvil_rollback', 1)
  }
  await indexer.admin('subgraph_remove', { name: 'strict' })
})

test('an older mapping API drops unknown fields and lacks newer functions', async () => {
  const manifest = await probe.manifestOf((manifest, source) => {
    Object.assign(manifest, { specVersion: '0.0.2', features: undefined, templates: undefined })
    source.mapping.apiVersion = '0.0.5'
    source.mapping.eventHandlers.length = 1
  })
  await indexer.deploy('old', manifest)
  await probe.mine(runCall(['store setField', 'Sample', 'nope'], ['store get', 'Sample', '0x02']))
  expect(await indexer.lines('old')).toEqual(['done', 'id=0x02'])
  await probe.mine(runCall(['chain hasCode']))
  await expect(indexer.lines('old')).rejects.toThrow('not supported before API version 0.0.9')
})
