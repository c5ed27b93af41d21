import type { Hex } from './hex.ts'
import { readName } from './person-name.ts'

/** What an account says of itself. Nobody checks it, and names are not unique. */
export interface Profile {
  name: string
  imageURL: string
  link: string
}

export interface Person {
  address: Hex
  name?: string
  imageURL?: string
}

export function toPerson({ id, profile }: { id: Hex; profile?: Profile | null }): Person {
  return { address: id, name: readName(profile?.name), imageURL: profile?.imageURL }
}
