import {
  type ContractVersion,
  knownContractVersion,
  readContractVersion,
} from '@/chain/contract-version.ts'
import { useLookup } from './use-lookup.ts'

/** Undefined until a node has answered. Pages leave out what the first contract cannot do. */
export function useContractVersion(): ContractVersion | undefined {
  const known = knownContractVersion()
  const subject = known ? undefined : 'site'
  return useLookup('contract-version', subject, readContractVersion, { retry: true }).data ?? known
}
