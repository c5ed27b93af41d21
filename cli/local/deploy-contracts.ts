import { type Address, encodeFunctionData, type Hex, parseUnits } from 'viem'
import { demoDollarAbi } from '../../src/generated/abi.ts'
import { artifact } from '../built.ts'
import { create2 } from '../create2.ts'
import { demoAccounts, namedAccount } from './accounts.ts'
import { readBlock } from './blocks.ts'
import { type Transaction, withMiner } from './miner.ts'

export const DOLLAR = { symbol: 'DUSD', decimals: 6 }

export interface Contracts {
  contract: Address
  dollar: Address
  startBlock: number
}

export function mintDollars(from: Transaction['from'], dollar: Address, to: Address): Transaction {
  const args = [to, parseUnits('1000', DOLLAR.decimals)] as const
  return {
    from,
    to: dollar,
    data: encodeFunctionData({ abi: demoDollarAbi, functionName: 'mint', args }),
  }
}

/** Puts Turnout and the demo token on a new chain, and gives the demo accounts some of that token. */
export async function deployContracts(url: string, salt?: Hex): Promise<Contracts> {
  const from = namedAccount('deployer')
  const turnout = create2(artifact('Turnout').bytecode, salt)
  const dollar = create2(artifact('DemoDollar').bytecode, salt)
  await withMiner(url, (miner) =>
    miner.mine([
      { from, ...turnout.call },
      { from, ...dollar.call },
      ...demoAccounts.map(({ address }) => mintDollars(from, dollar.address, address)),
    ]),
  )
  const { number } = await readBlock(url, 'latest')
  return { contract: turnout.address, dollar: dollar.address, startBlock: number }
}
