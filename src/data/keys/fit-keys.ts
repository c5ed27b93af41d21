// Which of the device's keys belong to an event. A key from a link counts only if it fits.
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { sealingKey } from '@/domain/sealed/envelope.ts'
import { answerSeedOf, hostKeyOf, nameSeedOf } from '@/domain/sealed/keys.ts'
import { formatLinkKey, type LinkKey, parseLinkKey } from '@/domain/sealed/link-key.ts'
import { addKeys, keyRing } from './key-rings.ts'

/** The seeds are the form's and then any others, since notes may be sealed to a replaced key. */
export interface ListKeys {
  /** Undefined for door staff. */
  hostKey?: Hex
  nameSeeds: [Hex, ...Hex[]]
  answerSeeds: Hex[]
}

export function linkKeysOf(eventId: Hex): LinkKey[] {
  return keyRing(eventId).keys.flatMap((text) => parseLinkKey(text) ?? [])
}

/** Null if the device has none that opens the names. */
export async function fitListKeys(
  { id, form }: TurnoutEvent,
  account: Hex | undefined,
  role: 'host' | 'staff',
): Promise<ListKeys | null> {
  const linked = (wanted: LinkKey['kind']): Hex[] =>
    linkKeysOf(id).flatMap(({ kind, key }) => (kind === wanted ? key : []))
  const own = account ? keyRing(account).keys.map((key) => hostKeyOf(key as Hex, id)) : []
  const hostKeys = [...new Set([...linked('host'), ...own])]
  const seeds = [...hostKeys.map(nameSeedOf), ...linked('door')]
  const pairs = await Promise.all(seeds.map(sealingKey))
  const index = pairs.findIndex(({ publicKey }) => publicKey === form?.nameKey)
  const [seed, hostKey] = [seeds[index], hostKeys[index]]
  if (!seed) return null

  // With no network a wallet may not reconnect, and the door must still have its names.
  if (hostKey && !linked('host').includes(hostKey)) {
    addKeys(id, [formatLinkKey({ kind: 'host', key: hostKey })])
  }
  const nameSeeds: ListKeys['nameSeeds'] = [seed, ...seeds.filter((other) => other !== seed)]
  if (role === 'staff' || !hostKey) return { nameSeeds, answerSeeds: [] }
  return { hostKey, nameSeeds, answerSeeds: [...new Set([hostKey, ...hostKeys])].map(answerSeedOf) }
}
