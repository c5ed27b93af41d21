// Keys that travel by hand: the file that a host saves, and whatever is pasted back.
import type { Hex } from '@/domain/hex.ts'
import { findLinkKeys, formatLinkKey } from '@/domain/sealed/link-key.ts'
import { addKeys, keyRing } from './key-rings.ts'

export function keyFile(account: Hex): string {
  const keys = keyRing(account).keys.map((key) =>
    formatLinkKey({ kind: 'account', key: key as Hex }),
  )
  return [
    `Turnout key of ${account}`,
    'It opens the guest lists and private places of this account. It cannot move money.',
    'On a new device, open an event’s manage page and paste this text under “Paste a link or key”.',
    '',
    ...keys,
    '',
  ].join('\n')
}

/** Keeps the keys in a pasted link or file, and says whether there were any. */
export function addPastedKeys(pasted: string, eventId: Hex, account: Hex | undefined): boolean {
  const found = findLinkKeys(pasted)
  for (const link of found) {
    if (link.kind !== 'account') addKeys(eventId, [formatLinkKey(link)])
    else if (account) addKeys(account, [link.key], 'file')
  }
  return found.length > 0
}
