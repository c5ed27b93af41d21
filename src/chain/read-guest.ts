import { erc20Abi } from 'viem'
import { getBalance, readContract } from 'viem/actions'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { chainClient } from './client.ts'
import { readContractVersion } from './contract-version.ts'
import { readTurnout } from './read-turnout.ts'

export function readBalance(account: Hex, token: Hex): Promise<bigint> {
  if (token === ZERO_ADDRESS) return getBalance(chainClient(), { address: account })
  const erc20 = { address: token, abi: erc20Abi }
  return readContract(chainClient(), { ...erc20, functionName: 'balanceOf', args: [account] })
}

/** Money that could not be sent to the account, and waits to be withdrawn. */
export function readCredit(account: Hex, token: Hex): Promise<bigint> {
  return readTurnout('credits', [account, token])
}

/** What an event's hosts have made an account. */
export interface Appointments {
  isStaff: boolean
  isCoHost: boolean
}

export async function readAppointments(id: Hex, account: Hex): Promise<Appointments> {
  const hasCoHosts = (await readContractVersion()) > 1
  const [isStaff, isCoHost] = await Promise.all([
    readTurnout('isDoorStaff', [id, account]),
    hasCoHosts && readTurnout('isCoHost', [id, account]),
  ])
  return { isStaff, isCoHost }
}
