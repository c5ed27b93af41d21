export function viewerZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone
}

// Making a formatter costs far more than using one, and lists format hundreds of times.
const formatters = new Map<string, Intl.DateTimeFormat>()

export function dateFormatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify(options)
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(undefined, options)
  formatters.set(key, formatter)
  return formatter
}

/** The zone if this browser knows it. An event's zone is untrusted text. */
export function knownZone(zone: string | null | undefined): string | undefined {
  if (!zone) return undefined
  try {
    dateFormatter({ timeZone: zone })
    return zone
  } catch {
    return undefined
  }
}

/** `Sat, Dec 20, 2026`, in the viewer's zone unless a known one is given. */
export function formatDate(seconds: number, zone?: string): string {
  return dateFormatter({
    weekday: 'short',
    month: 'short',
    day: 'numeric',
    year: 'numeric',
    timeZone: knownZone(zone),
  }).format(seconds * 1000)
}

const dayAndTime = { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const

/** `Sat, Dec 20, 6:30 PM GMT+1`. It always names the zone. */
export function formatMoment(seconds: number, zone?: string): string {
  const options = { ...dayAndTime, weekday: 'short', timeZoneName: 'short' } as const
  return dateFormatter({ ...options, timeZone: knownZone(zone) }).format(seconds * 1000)
}

/** `Dec 20, 2026, 6:30 PM GMT+1` */
export function formatBlockTime(seconds: number): string {
  const options = { ...dayAndTime, year: 'numeric', timeZoneName: 'short' } as const
  return dateFormatter(options).format(seconds * 1000)
}

/** `Dec 20, 6:30 PM`, on this device's clock. */
export function formatShortTime(seconds: number): string {
  return dateFormatter(dayAndTime).format(seconds * 1000)
}
