import { encodeFunctionData } from 'viem'
import { turnoutAbi } from '../../src/generated/abi.ts'
import type { Contracts } from '../local/deploy-contracts.ts'
import type { Cast } from './cast.ts'
import type { Action } from './script.ts'

/** Everyone who hosts publishes a name and a link. A picture would have to come from the network. */
export function profileActions(cast: Cast, { contract }: Contracts, at: number): Action[] {
  return [...cast.hosts, cast.coHost].map((from) => {
    const link = `https://example.org/${from.name.toLowerCase().replace(' ', '-')}`
    const args = [from.name, '', link] as const
    const data = encodeFunctionData({ abi: turnoutAbi, functionName: 'setProfile', args })
    return { at, from, to: contract, data }
  })
}
