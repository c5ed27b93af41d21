export type Hex = `0x${string}`

export const ZERO_ADDRESS: Hex = '0x0000000000000000000000000000000000000000'

export const ZERO_KEY: Hex = `0x${'0'.repeat(64)}`

function parseHex(text: string, bytes: number): Hex | undefined {
  const lower = text.trim().toLowerCase()
  return lower.length === 2 + bytes * 2 && /^0x[0-9a-f]+$/.test(lower) ? (lower as Hex) : undefined
}

/** Accepts any letter case. Addresses and ids are lower case throughout the app, so `===` compares them. */
export function parseAddress(text: string): Hex | undefined {
  return parseHex(text, 20)
}

export function parseEventId(text: string): Hex | undefined {
  return parseHex(text, 32)
}

export function lowerHex(hex: Hex): Hex {
  return hex.toLowerCase() as Hex
}

export function shortHex(hex: Hex): string {
  return `${hex.slice(0, 6)}…${hex.slice(-4)}`
}

/** The id of a guest's `RSVP`, `Confirmation` or `WaitlistEntry`. */
export function guestRowId(eventId: Hex, account: Hex): Hex {
  return `${eventId}${account.slice(2)}`
}
