import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { setSite } from '@/domain/site.ts'
import { closeServer, listen } from '../../cli/ports.ts'
import { knownBlocks } from './known-blocks.ts'
import { NodeUnreachable, rpc } from './rpc.ts'

type Reply = [status: number, body: unknown]

const refusal = (code: number, message: string) => ({ error: { code, message } })
const GOOD: Reply = [200, { result: '0x1' }]

/** One node for each list of replies. It repeats its last, and notes the parameters that it gets. */
async function useNodes(...scripts: Reply[][]): Promise<unknown[][]> {
  const asked: unknown[][] = []
  const rpcUrls = []
  for (const replies of scripts) {
    const server = createServer(async (request, response) => {
      asked.push(JSON.parse(await text(request)).params)
      const [status, body] = (replies.length > 1 ? replies.shift() : replies[0])!
      response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body))
    })
    rpcUrls.push(await listen(server))
    onTestFinished(() => closeServer(server))
  }
  setSite({ chain: { rpcUrls } } as never)
  return asked
}

afterEach(() => knownBlocks.noteReorg())

test.each<Reply>([
  [429, refusal(-32016, 'over rate limit')],
  [403, { message: 'Forbidden' }],
  [401, refusal(-32002, 'Invalid project id')],
  [200, refusal(-32601, 'method not found')],
  [200, '<html>'],
  [503, ''],
])('goes on to the next URL after %i %j', async (...reply) => {
  await useNodes([reply], [GOOD])
  expect(await rpc('eth_chainId')).toBe('0x1')
})

test('waits out a rate limit, but takes a revert as the answer', async () => {
  const limited: Reply = [200, refusal(-32005, 'Rate limit exceeded')]
  await useNodes([limited, limited, GOOD])
  expect(await rpc('eth_chainId')).toBe('0x1')
  const asked = await useNodes([[200, refusal(3, 'execution reverted: rate limit')]], [GOOD])
  await expect(rpc('eth_call', [{}])).rejects.toMatchObject({ code: 3 })
  expect(asked).toHaveLength(1)
})

test('an answer with neither result nor error is no answer', async () => {
  await useNodes([[200, {}]])
  await expect(rpc('eth_getTransactionReceipt', ['0x01'])).rejects.toThrow(NodeUnreachable)
})

test('after a change, reads state at the newest block known, until a backend has it', async () => {
  const asked = await useNodes([GOOD, [200, refusal(-32000, 'header not found')], GOOD])
  await rpc('eth_call', [{}, 'latest'])
  knownBlocks.note(17)
  knownBlocks.noteChange(16)
  expect(knownBlocks.note(15)).toBe(false)
  expect(await rpc('eth_call', [{}, 'latest'])).toBe('0x1')
  expect(asked.map(([, block]) => block)).toEqual(['latest', '0x11', '0x11'])
})
