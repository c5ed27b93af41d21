import { getContractEvents } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { turnout } from '@/chain/contract.ts'
import { readDetails, readStanding, readTerms } from '@/chain/read-event.ts'
import { readCredit } from '@/chain/read-guest.ts'
import { NO_DETAILS } from '@/domain/event.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import type { Ledger } from '@/domain/ledger.ts'
import type { Place } from '@/domain/show-up-rate.ts'
import { site } from '@/domain/site.ts'
import { listedTokens } from '../use-token.ts'

/** Where the account may have money. */
export interface Candidates {
  ids: Hex[]
  tokens: Hex[]
}

/** Every event the account ever joined, and every token it was credited in. */
export async function searchLogs(account: Hex): Promise<Candidates> {
  const logs = { ...turnout(), fromBlock: BigInt(site().startBlock), strict: true } as const
  const [seats, queues, credits] = await Promise.all([
    getContractEvents(chainClient(), { ...logs, eventName: 'RSVPed', args: { guest: account } }),
    getContractEvents(chainClient(), {
      ...logs,
      eventName: 'Waitlisted',
      args: { guest: account },
    }),
    getContractEvents(chainClient(), { ...logs, eventName: 'Credited', args: { account } }),
  ])
  return {
    ids: [...seats, ...queues].map(({ args }) => args.id),
    tokens: credits.map(({ args }) => lowerHex(args.token)),
  }
}

async function readPlace(id: Hex, account: Hex, known: Place | undefined): Promise<Place[]> {
  // Once paid out, a place never changes.
  if (known?.standing.paid) return [known]
  const [standing, terms] = await Promise.all([readStanding(id, account), readTerms(id)])
  if (!terms || standing.status === 'none') return []
  const details = known?.event ?? (await readDetails(id).catch(() => null)) ?? NO_DETAILS
  return [{ event: { ...details, ...terms }, standing }]
}

/** The ledger as the contract has it. It lists nothing, so it must be told where to look. */
export async function readLedger(
  account: Hex,
  known: Ledger | undefined,
  candidates: Candidates,
): Promise<Ledger> {
  const byId = new Map(known?.places.map((place) => [place.event.id, place]))
  const ids = [...new Set([...byId.keys(), ...candidates.ids])]
  const places = (await Promise.all(ids.map((id) => readPlace(id, account, byId.get(id))))).flat()
  const tokens = new Set([
    ...listedTokens().map(({ address }) => address),
    ...places.map(({ event }) => event.token),
    ...(known?.credits ?? []).map(({ token }) => token),
    ...candidates.tokens,
  ])
  const credits = await Promise.all(
    [...tokens].map(async (token) => ({ token, amount: await readCredit(account, token) })),
  )
  return { places, credits: credits.filter(({ amount }) => amount > 0n) }
}
