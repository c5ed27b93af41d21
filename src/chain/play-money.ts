import { encodeFunctionData, parseEther, toHex } from 'viem'
import { ZERO_ADDRESS } from '@/domain/hex.ts'
import type { PaymentRequest } from '@/domain/payment-request.ts'
import { site } from '@/domain/site.ts'
import { demoDollarAbi } from '@/generated/abi.ts'
import { rpc } from './rpc.ts'

const USUAL_COINS = parseEther('1')
const USUAL_DOLLARS = 100_000_000n

/** On the local chain alone, whose node signs for the demo accounts. */
export async function givePlayMoney({ to, token, amount }: PaymentRequest): Promise<void> {
  const from = site().demo?.accounts[0]?.address
  const args = [to, amount ?? USUAL_DOLLARS] as const
  const gift =
    token === ZERO_ADDRESS
      ? { to, value: toHex(amount ?? USUAL_COINS) }
      : { to: token, data: encodeFunctionData({ abi: demoDollarAbi, functionName: 'mint', args }) }
  await rpc('eth_estimateGas', [{ from, ...gift }])
  await rpc('eth_sendTransaction', [{ from, ...gift }])
}
