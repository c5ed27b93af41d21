import { dateFormatter, knownZone, viewerZone } from './time-format.ts'

/** The zone in which an event's times are entered. Its own is untrusted text. */
export function zoneOf(event: { timeZone: string }): string {
  const timeZone = knownZone(event.timeZone) ?? knownZone(viewerZone()) ?? 'UTC'
  // Browsers know short names such as PST, and Temporal refuses them.
  return timeZone.includes('/') ? timeZone : dateFormatter({ timeZone }).resolvedOptions().timeZone
}

export function zoneCity(zone: string): string {
  return zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' ')
}
