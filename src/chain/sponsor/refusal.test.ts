import { HttpRequestError, RpcRequestError, TimeoutError } from 'viem'
import { expect, test } from 'vitest'
import { isFinalRefusal, refusalOf } from './refusal.ts'

const request = { url: 'http://127.0.0.1/', body: {} }
const answer = (code: number, message: string) =>
  new RpcRequestError({ ...request, error: { code, message } })

test.each([
  [new TimeoutError(request), 'cannot be reached', false],
  [new HttpRequestError({ ...request, status: 502 }), 'cannot be reached', false],
  [new HttpRequestError({ ...request, status: 403 }), 'has declined', false],
  [answer(-32603, 'internal error'), 'has declined', false],
  [answer(-32602, 'Already known'), 'has declined', false],
  [answer(-32500, 'AA25 invalid account nonce'), 'has declined', false],
  [answer(-32501, 'Over the daily limit'), 'has declined', true],
  [answer(-32500, 'AA31 paymaster deposit too low'), 'run out of money', true],
  [answer(-32508, 'too low'), 'run out of money', true],
])(
  'words the answer, and knows whether the bundler may hold the operation: %#',
  (error, words, isFinal) => {
    expect(refusalOf(error).message).toContain(words)
    expect(isFinalRefusal(error)).toBe(isFinal)
  },
)

test('a call that reverts is no fault of the sponsor’s', () => {
  const error = answer(-32521, 'reverted')
  expect(refusalOf(error)).toBe(error)
})
