import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { rpc } from '../rpc.ts'
import { startAnvil } from './anvil.ts'
import { startRpcFront } from './rpc-front.ts'

test.each([
  ['says that it is', { 'content-length': 500 * 2 ** 20 }, 1],
  ['turns out to be', { 'transfer-encoding': 'chunked' }, 33 * 2 ** 20],
])('a body that %s too large gets 413 before it ends', async (_, headers, sent) => {
  const anvil = await startAnvil()
  onTestFinished(anvil.close)
  const front = await startRpcFront(anvil.url, undefined, 0)
  onTestFinished(front.close)
  const upload = request(front.url, { method: 'POST', headers }).on('error', () => {})
  upload.write(Buffer.alloc(sent))
  const [response] = await once(upload, 'response')
  expect(response.statusCode).toBe(413)
  expect((await json(response)).error.message).toContain('larger than the limit')
  upload.destroy()
  expect(await rpc(front.url, 'eth_blockNumber')).toBe('0x0')
})
