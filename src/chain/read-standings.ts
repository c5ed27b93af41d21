import { decodeFunctionResult, encodeFunctionData, getAbiItem } from 'viem'
import { simulateContract } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import type { Standing } from '@/domain/standing.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import { chainClient } from './client.ts'
import { turnout } from './contract.ts'
import { guestStatuses } from './read-event.ts'

/** About 160 kB of request and 3 million gas, which public RPC nodes accept. */
const ACCOUNTS_A_CALL = 500

const getGuest = {
  abi: [getAbiItem({ abi: turnoutAbi, name: 'getGuest' })],
  functionName: 'getGuest',
} as const

export interface Guest extends Standing {
  account: Hex
  /** Orders the waitlist. Zero with a seat. */
  place: number
}

export interface ReadProgress {
  /** The newest by default. */
  blockNumber?: bigint
  signal?: AbortSignal
  /** Gets the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void
}

/** Where each account stands, from the contract itself, in the order given. */
export async function readStandings(
  eventId: Hex,
  accounts: readonly Hex[],
  { signal, onProgress, blockNumber }: ReadProgress = {},
): Promise<Guest[]> {
  const guests: Guest[] = []
  while (guests.length < accounts.length) {
    signal?.throwIfAborted()
    onProgress?.(guests.length / accounts.length)
    const some = accounts.slice(guests.length, guests.length + ACCOUNTS_A_CALL)
    const calls = some.map((account) =>
      encodeFunctionData({ ...getGuest, args: [eventId, account] }),
    )
    const { result } = await simulateContract(chainClient(), {
      ...turnout(),
      functionName: 'multicall',
      args: [calls],
      blockNumber,
    })
    some.forEach((account, index) => {
      const { status, ...rest } = decodeFunctionResult({ ...getGuest, data: result[index] ?? '0x' })
      guests.push({ ...rest, account, status: guestStatuses[status] ?? 'none' })
    })
  }
  return guests
}
