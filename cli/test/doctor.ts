import { type DoctorFlags, examine } from '../doctor/examine.ts'

/** The doctor's warnings and failures, one a line. */
export async function problems(site: string, flags?: DoctorFlags): Promise<string> {
  const found: string[] = []
  for await (const { level, text } of examine(site, flags)) {
    if (level !== 'ok') found.push(`${level}: ${text}`)
  }
  return found.join('\n')
}
