import { decodeErrorResult, parseEther, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { Chain, HOUR } from '../../../e2e/support/chain.ts'
import { SponsorProxy } from '../../../e2e/support/sponsor-proxy.ts'
import { demoDollarAbi, turnoutAbi } from '../../../src/generated/abi.ts'
import { ENTRY_POINT, SIMPLE_7702_ACCOUNT } from '../../account-contracts.ts'
import { postJson, rpc } from '../../rpc.ts'
import { sponsoredAccount } from '../../test/sponsored.ts'
import { scratchDir, startTurnout } from '../../test/turnout.ts'
import { demoAccounts } from '../accounts.ts'
import { readBlock } from '../blocks.ts'

const dataDir = scratchDir()
let stack
let chain
let config

async function start() {
  stack = await startTurnout(dataDir, ['--no-demo'])
  config = await (await fetch(`${stack.addresses.appUrl}/config.json`)).json()
  chain = new Chain({ ...stack.addresses, dollar: config.tokens[0].address })
}

beforeAll(start)
afterEach(() => chain.automine(true))
afterAll(() => stack.stop())

const newAccount = () => sponsoredAccount(stack.addresses)
const turnout = (functionName, ...args) => ({
  to: chain.contract,
  abi: turnoutAbi,
  functionName,
  args,
})
const dollar = (functionName, ...args) => ({
  to: chain.dollar,
  abi: demoDollarAbi,
  functionName,
  args,
})
const mint = ({ address }) => [dollar('mint', address, 1n)]
const dollarsOf = (who) => chain.balance(who, chain.dollar)
const receiptOf = (hash) => rpc(stack.addresses.bundlerUrl, 'eth_getUserOperationReceipt', [hash])
const lookUp = (hash) => rpc(stack.addresses.bundlerUrl, 'eth_getUserOperationByHash', [hash])

/** The JSON-RPC error under viem's. */
const rejection = (promise) =>
  promise.then(
    () => undefined,
    (error) => error.walk(),
  )

test('the site names the sponsor, which takes no block, and a page on localhost may call everything', async () => {
  const { appUrl, rpcUrl, bundlerUrl, paymasterUrl } = stack.addresses
  const origin = `http://localhost:${new URL(appUrl).port}`
  expect(stack.output()).toContain(`Turnout is ready at ${origin}\n`)
  expect(await (await fetch(`${origin}/config.json`)).json()).toEqual(config)
  expect(config.sponsor).toEqual({ bundlerUrl, paymasterUrl })
  expect(await chain.blockNumber()).toBe(config.startBlock)

  const asks = {
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'content-type',
  }
  const { address } = await newAccount()
  const body = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'anvil_setBalance',
    params: [address, '0x7'],
  })
  for (const url of [rpcUrl, bundlerUrl, paymasterUrl]) {
    const preflight = await fetch(url, { method: 'OPTIONS', headers: { origin, ...asks } })
    expect(preflight.headers.get('access-control-allow-headers')).toMatch(/content-type|\*/)
    const answer = await fetch(url, {
      method: 'POST',
      headers: { origin, 'content-type': 'application/json' },
      body,
    })
    for (const { headers } of [preflight, answer])
      expect(headers.get('access-control-allow-origin')).toBe('*')
  }
  expect(await chain.balance(address)).toBe(7n)
})

test('an account with no coin approves and joins in one operation, then sends coin on', async () => {
  const demoState = () =>
    Promise.all(
      demoAccounts.flatMap((demo) => [chain.balance(demo), chain.client.getTransactionCount(demo)]),
    )
  const before = await demoState()
  const event = await chain.createEvent({ token: chain.dollar })
  const guest = await newAccount()
  await chain.send(event.host, chain.tokenCall(chain.dollar, 'mint', guest, event.deposit))

  const joined = await guest.send([
    dollar('approve', chain.contract, event.deposit),
    turnout('rsvp', event.id),
  ])
  expect(joined).toMatchObject({
    success: true,
    sender: guest.address,
    receipt: { type: 'eip7702' },
  })
  expect(new Set(joined.logs.map(({ address }) => address))).toEqual(
    new Set([chain.dollar, chain.contract]),
  )
  expect(await chain.client.getCode(guest)).toBe(
    `0xef0100${SIMPLE_7702_ACCOUNT.slice(2).toLowerCase()}`,
  )
  expect([await chain.balance(guest), await dollarsOf(guest)]).toEqual([0n, 0n])

  const friend = await newAccount()
  await chain.rpc('anvil_setBalance', [guest.address, toHex(parseEther('1'))])
  await guest.send([{ to: friend.address, value: parseEther('1') }])
  expect([await chain.balance(guest), await chain.balance(friend)]).toEqual([0n, parseEther('1')])
  expect(await demoState()).toEqual(before)
})

test('one operation checks in 300 guests, at a time that no block has reached yet', async () => {
  const host = await chain.account()
  const event = await chain.createEvent({ host, capacity: 300 })
  const guests = await chain.crowd(event, 300)
  await chain.rpc('evm_increaseTime', [event.start + HOUR - (await chain.now())])
  const door = await sponsoredAccount(stack.addresses, host)
  const { success, logs } = await door.send([turnout('checkIn', event.id, guests)])
  expect([success, logs.length]).toEqual([true, 300])
})

test('what would fail is rejected with its code, and nothing is mined', async () => {
  const guest = await newAccount()
  const good = await guest.sign(mint(guest))
  const stranger = privateKeyToAccount(generatePrivateKey())
  const authorized = (signer, changes) =>
    signer.signAuthorization({ ...good.authorization, ...changes })
  const head = await chain.blockNumber()
  const cases = [
    [{ ...good, signature: await stranger.signMessage({ message: 'x' }) }, -32507, 'AA24'],
    [
      await guest.sign(mint(guest), { paymaster: good.paymaster, paymasterData: good.signature }),
      -32501,
      'AA34',
    ],
    [await guest.sign(mint(guest), { callGasLimit: 20_000n }), -32521, 'reverted'],
    [{ ...good, nonce: 5n }, -32500, 'AA25'],
    [{ ...good, paymaster: undefined }, -32500, 'AA21'],
    [{ ...good, authorization: undefined }, -32500, 'sender has no code'],
    [{ ...good, authorization: await authorized(stranger) }, -32602, 'not signed by the sender'],
    [
      { ...good, authorization: await authorized(guest.owner, { nonce: 3 }) },
      -32602,
      'nonce 3, not 0',
    ],
    [
      { ...good, authorization: await authorized(guest.owner, { chainId: 1 }) },
      -32602,
      'another chain',
    ],
    [{ ...good, maxFeePerGas: 1n }, -32602, 'maxFeePerGas must be at least'],
    [{ ...good, callGasLimit: 10n ** 9n }, -32602, 'more gas than a block'],
  ]
  for (const [operation, code, words] of cases) {
    expect(await rejection(guest.submit(operation)), words).toMatchObject({
      code,
      message: expect.stringContaining(words),
    })
  }
  await expect(guest.sign([dollar('transfer', stranger.address, 1n)])).rejects.toThrow(
    'ERC20InsufficientBalance',
  )
  expect(await chain.blockNumber()).toBe(head)
})

test('a malformed request is answered with what is wrong', async () => {
  const { bundlerUrl, paymasterUrl } = stack.addresses
  const draft = { sender: chain.dollar, nonce: '0x0', callData: '0x' }
  for (const [url, method, params, code, words] of [
    [bundlerUrl, 'eth_sendUserOperation', [draft, ENTRY_POINT], -32602, 'signature must be'],
    [
      bundlerUrl,
      'eth_estimateUserOperationGas',
      [{ ...draft, callData: '0x1' }, ENTRY_POINT],
      -32602,
      'callData must be',
    ],
    [
      bundlerUrl,
      'eth_estimateUserOperationGas',
      [draft, chain.dollar],
      -32602,
      'EntryPoint must be 0.8',
    ],
    [bundlerUrl, 'eth_getUserOperationReceipt', ['0x12'], -32602, 'must be a hash'],
    [bundlerUrl, 'constructor', [], -32601, 'no method'],
    [bundlerUrl, 7, [], -32600, 'no JSON-RPC call'],
    [paymasterUrl, 'pm_getPaymasterData', [draft, ENTRY_POINT, '0x1'], -32602, 'chain 31337 only'],
    [`${bundlerUrl}s`, 'eth_chainId', [], -32600, '/bundler or /paymaster'],
  ]) {
    const { error } = await postJson(url, { jsonrpc: '2.0', id: 1, method, params })
    expect(error).toEqual({ code, message: expect.stringContaining(words) })
  }
})

test('an operation runs once, whether it is sent again while pending, once dropped or once mined', async () => {
  const [guest, other] = [await newAccount(), await newAccount()]
  const operation = await guest.sign(mint(guest))
  await chain.automine(false)
  const [hash, again] = await Promise.all([guest.submit(operation), guest.submit(operation)])
  expect(again).toBe(hash)
  expect(await chain.rpc('txpool_status')).toMatchObject({ pending: '0x1' })
  expect(await lookUp(hash)).toMatchObject({
    transactionHash: null,
    userOperation: { nonce: '0x0' },
  })
  expect(await receiptOf(hash)).toBeNull()

  await chain.rpc('anvil_dropAllTransactions')
  expect(await lookUp(hash)).toBeNull()
  await other.submit(await other.sign(mint(other)))
  expect(await guest.submit(operation)).toBe(hash)
  await chain.mine()
  expect(await guest.submit(operation)).toBe(hash)
  await chain.mine()
  expect([await dollarsOf(guest), await dollarsOf(other)]).toEqual([1n, 1n])

  await chain.reorg(2)
  expect(await receiptOf(hash)).toBeNull()
  await guest.submit(operation)
  await chain.mine()
  expect(await dollarsOf(guest)).toBe(1n)
})

test('an operation that loses a race after its simulation has a receipt with the reason', async () => {
  const event = await chain.createEvent({ capacity: 1 })
  const [rival, late] = await chain.accounts(2)
  const guest = await sponsoredAccount(stack.addresses, late)
  await chain.automine(false)
  const hash = await guest.submit(
    await guest.sign([{ ...turnout('rsvp', event.id), value: event.deposit }]),
  )
  const fees = { gas: 500_000n, maxFeePerGas: 10n ** 12n, maxPriorityFeePerGas: 10n ** 12n }
  await chain.submit(rival, { ...chain.call('rsvp', [event.id], event.deposit), ...fees })
  await chain.mine()
  const { success, reason } = await receiptOf(hash)
  expect([success, decodeErrorResult({ abi: turnoutAbi, data: reason }).errorName]).toEqual([
    false,
    'EventFull',
  ])
})

test("the browser tests' proxy injects each fault, and lists what was sent", async () => {
  const proxy = await new SponsorProxy(stack.addresses).start()
  onTestFinished(() => proxy.close())
  const guest = await sponsoredAccount({ ...stack.addresses, ...proxy.urls })
  proxy.refuse('Not today.')
  expect(await rejection(guest.sign(mint(guest)))).toMatchObject({
    code: -32501,
    message: 'Not today.',
  })
  proxy.down()
  expect(await rejection(guest.sign(mint(guest)))).toMatchObject({ status: 503 })
  await proxy.restore()
  await proxy.drain()
  expect(await rejection(guest.sign(mint(guest)))).toMatchObject({
    code: -32508,
    message: 'AA31 paymaster deposit too low',
  })
  await proxy.restore()
  proxy.swallowAnswers()
  expect(await rejection(guest.send(mint(guest)))).toMatchObject({ status: 503 })
  expect(proxy.operations).toHaveLength(1)
  expect(await receiptOf(proxy.operations[0].hash)).toMatchObject({ success: true })
})

test('after kill -9, accounts stay delegated and operations known, from the journal or a snapshot', async () => {
  const sent = []
  for (const isBeforeSnapshot of [true, false]) {
    const guest = await newAccount()
    const operation = await guest.sign(mint(guest))
    sent.push({ owner: guest.owner, operation, hash: await guest.submit(operation) })
    if (!isBeforeSnapshot) continue
    // A reorg is saved as a snapshot.
    await chain.mine()
    await chain.reorg(1)
  }
  const head = await readBlock(stack.addresses.rpcUrl, 'latest')
  await stack.stop('SIGKILL')
  await start()
  expect(await readBlock(stack.addresses.rpcUrl, 'latest')).toEqual(head)
  for (const { owner, operation, hash } of sent) {
    const guest = await sponsoredAccount(stack.addresses, owner)
    expect((await guest.bundler.getUserOperation({ hash })).userOperation).toMatchObject({
      callData: operation.callData,
      factory: '0x7702',
      authorization: { nonce: 0 },
    })
    expect(await guest.submit(operation)).toBe(hash)
    await guest.send(mint(guest))
    expect(await dollarsOf(guest)).toBe(2n)
  }
})
