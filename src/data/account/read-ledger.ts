import { pad } from 'viem'
import { decodeLogs, selectorsOf } from '@/chain/contract.ts'
import { REORG_DEPTH } from '@/chain/known-blocks.ts'
import { readStanding, readTerms } from '@/chain/read-event.ts'
import { readCredit } from '@/chain/read-guest.ts'
import { searchLogs } from '@/chain/read-logs.ts'
import { NO_DETAILS } from '@/domain/event.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import type { Ledger } from '@/domain/ledger.ts'
import type { Place } from '@/domain/show-up-rate.ts'
import { site } from '@/domain/site.ts'
import { type Copies, loadCopy, saveCopy, seenEventIds } from '../device-copy.ts'
import { savedDetails } from '../event/known-details.ts'
import { readDetails } from '../event/read-details.ts'
import { useTransactions } from '../transactions/store.ts'
import { listedTokens } from '../use-token.ts'

async function readPlace(
  id: Hex,
  account: Hex,
  known: Place | undefined,
  search: boolean,
): Promise<Place[]> {
  // Once paid out, a place never changes.
  if (known?.standing.paid) return [known]
  const [standing, terms] = await Promise.all([readStanding(id, account), readTerms(id)])
  if (!terms || standing.status === 'none') return []
  if (known && !known.event.detailsUnknown)
    return [{ event: { ...known.event, ...terms }, standing }]
  const found = savedDetails(await loadCopy('event', id)) ?? (search ? await readDetails(id) : null)
  const details = found?.details ?? { ...NO_DETAILS, detailsUnknown: true }
  return [{ event: { ...details, ...terms }, standing }]
}

/**
 * The ledger as the contract has it. The contract lists nothing, so it is asked about all that the
 * index, the device and the logs within reach name. `partial` says that the logs left a gap.
 */
export async function readLedger(
  account: Hex,
  indexed: Copies['ledger'] | undefined,
): Promise<Ledger & { partial: boolean }> {
  const known = indexed ?? (await loadCopy('ledger', account))
  const topics = [selectorsOf('RSVPed', 'Waitlisted', 'Credited'), null, pad(account)]
  const search = await searchLogs(topics, known?.searchFrom ?? site().startBlock).catch(
    () => undefined,
  )
  const logged = decodeLogs(search?.logs ?? []).map(({ args }) => args)
  const upTo = search?.upTo

  const byId = new Map(known?.places.map((place) => [place.event.id, place]))
  const ids = new Set([
    ...byId.keys(),
    ...logged.flatMap((args) => ('id' in args ? args.id : [])),
    ...Object.values(useTransactions.getState()).flatMap(({ eventId }) => eventId ?? []),
    ...(upTo === undefined ? await seenEventIds() : []),
  ])
  const read = (id: Hex): Promise<Place[]> =>
    readPlace(id, account, byId.get(id), upTo !== undefined)
  const places = (await Promise.all([...ids].map(read))).flat()
  const tokens = new Set([
    ...listedTokens().map(({ address }) => address),
    ...places.map(({ event }) => event.token),
    ...(known?.credits ?? []).map(({ token }) => token),
    ...logged.flatMap((args) => ('token' in args ? lowerHex(args.token) : [])),
  ])
  const amounts = await Promise.all(
    [...tokens].map(async (token) => ({ token, amount: await readCredit(account, token) })),
  )

  const ledger = { places, credits: amounts.filter(({ amount }) => amount > 0n) }
  const searchFrom = upTo === undefined ? known?.searchFrom : upTo - REORG_DEPTH
  await saveCopy('ledger', account, {
    ...ledger,
    searchFrom: Math.max(site().startBlock, searchFrom ?? 0),
  })
  return { ...ledger, partial: upTo === undefined }
}
