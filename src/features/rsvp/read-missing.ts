import { readBalance } from '@/chain/read-guest.ts'
import { readFee } from '@/chain/transactions/simulate.ts'
import { isSponsored } from '@/chain/wallet/state.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'

export interface Missing {
  token: Hex
  amount: bigint
  purpose: 'the deposit' | 'the deposit and the network’s fee' | 'the network’s fee'
}

/** An approval and an RSVP with answers. */
const JOINING_GAS = 250_000n

/** Up to two leading digits, so that it can be typed. */
function roundUp(amount: bigint): bigint {
  const step = 10n ** BigInt(Math.max(0, String(amount).length - 2))
  return ((amount + step - 1n) / step) * step
}

/** What the account must be sent next before it can join. Null once it has all. */
export async function readMissing(
  { token, deposit }: TurnoutEvent,
  account: Hex,
): Promise<Missing | null> {
  const paysFee = !isSponsored()
  const isCoin = token === ZERO_ADDRESS
  if (deposit > 0n && !(isCoin && paysFee)) {
    const balance = await readBalance(account, token)
    if (balance < deposit) return { token, amount: deposit - balance, purpose: 'the deposit' }
  }
  if (!paysFee) return null

  const [coins, fee] = await Promise.all([readBalance(account, ZERO_ADDRESS), readFee(JOINING_GAS)])
  const short = (isCoin ? deposit : 0n) + fee - coins
  if (short <= 0n) return null
  // Twice the fee: the price moves while the money is on its way, and leaving has a fee too.
  const purpose = isCoin && deposit > 0n ? 'the deposit and the network’s fee' : 'the network’s fee'
  return { token: ZERO_ADDRESS, amount: roundUp(short + fee), purpose }
}
