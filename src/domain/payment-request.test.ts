import { expect, test } from 'vitest'
import { ZERO_ADDRESS } from './hex.ts'
import { paymentRoute, paymentUri, readPaymentRequest } from './payment-request.ts'
import { parseSearch } from './search-params.ts'

const to = `0x${'ab'.repeat(20)}` as const
const token = `0x${'cd'.repeat(20)}` as const

test.each([
  [
    { to, token, amount: 5_000_000n },
    `ethereum:${token}@8453/transfer?address=${to}&uint256=5000000`,
  ],
  [{ to, token }, `ethereum:${token}@8453/transfer?address=${to}`],
  [{ to, token: ZERO_ADDRESS, amount: 10n ** 22n }, `ethereum:${to}@8453?value=1${'0'.repeat(22)}`],
])('a request is a code and a link: %#', (request, uri) => {
  expect(paymentUri(request, 8453)).toBe(uri)
  expect(readPaymentRequest(to, parseSearch(paymentRoute(request).split('?')[1]))).toEqual(request)
})

test.each(['0', '-1', '1e6', '0x10', '1.5', '9'.repeat(80)])('%s is no amount', (amount) => {
  expect(readPaymentRequest(to, { pay: token, amount })).toBeUndefined()
})

test('a token’s address that was cut short is not taken for the coin', () => {
  expect(readPaymentRequest(to, { pay: token.slice(0, -1) })).toBeUndefined()
})
