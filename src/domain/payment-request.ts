import { type Hex, parseAddress, ZERO_ADDRESS } from './hex.ts'

export interface PaymentRequest {
  to: Hex
  token: Hex
  /** In the token's smallest unit. Undefined leaves it to the payer. */
  amount?: bigint
}

/** ERC-681, which wallets and exchanges scan. */
export function paymentUri({ to, token, amount }: PaymentRequest, chainId: number): string {
  if (token === ZERO_ADDRESS) return `ethereum:${to}@${chainId}${amount ? `?value=${amount}` : ''}`
  return `ethereum:${token}@${chainId}/transfer?address=${to}${amount ? `&uint256=${amount}` : ''}`
}

/** The page on which a friend pays. */
export function paymentRoute({ to, token, amount }: PaymentRequest): string {
  return `/accounts/${to}?pay=${token}${amount ? `&amount=${amount}` : ''}`
}

/** Reads the parameters of `paymentRoute`. Undefined if the link was cut short or changed. */
export function readPaymentRequest(
  to: Hex,
  { pay = '', amount }: { pay?: string; amount?: string },
): PaymentRequest | undefined {
  const token = parseAddress(pay)
  if (!token || (amount !== undefined && !/^[1-9]\d{0,37}$/.test(amount))) return undefined
  return { to, token, amount: amount === undefined ? undefined : BigInt(amount) }
}
