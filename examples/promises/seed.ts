import { getContractAddress } from 'viem'
import { namedAccount } from '../../cli/local/accounts.ts'
import type { Call, Stage, Story } from '../story.ts'

const verifier = namedAccount('promises deployer')
export const library = namedAccount('promises library')
export const school = namedAccount('promises school')
export const bakery = namedAccount('promises bakery')

function calls({ address: factory }: Stage): Call[] {
  const nthPromise = (nonce: bigint): Call['to'] => ({
    contract: 'SharedPromise',
    address: getContractAddress({ from: factory, nonce }),
  })
  const [trees, fridge] = [nthPromise(1n), nthPromise(2n)]
  const verify = ({ address }: Call['from'], handle: string): Call => ({
    from: verifier,
    functionName: 'verifyHandle',
    args: [address, handle],
  })
  const create = 'createPromise'
  return [
    { from: library, functionName: create, args: ['Plant 100 trees', 'Demo library', 'library'] },
    { from: school, to: trees, functionName: 'join', args: ['Demo school', 'school'] },
    { from: bakery, functionName: create, args: ['Stock the fridge', 'Demo bakery', 'bakery'] },
    { from: bakery, to: trees, functionName: 'join', args: ['Demo bakery', 'bakery'] },
    { from: school, to: fridge, functionName: 'join', args: ['Demo school', 'school'] },
    { from: library, to: trees, functionName: 'lock', args: [] },
    verify(library, 'library'),
    verify(school, 'school'),
    verify(library, 'Library'),
    verify(library, 'library_events'),
    verify(school, 'school'),
  ]
}

export const story: Story = { contract: 'PromiseFactory', deployer: verifier, calls }
