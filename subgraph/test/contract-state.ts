import { decodeFunctionResult, encodeFunctionData, erc20Abi, type Hex, zeroAddress } from 'viem'
import { rpc } from '../../cli/rpc.ts'
import { turnoutAbi as abi } from '../../src/generated/abi.ts'
import { ANYONE, contract, people, token } from './chain.ts'

export const [WAITING, SEATED, CHECKED_IN] = [1, 2, 3]
export const [OPEN, CANCELLED, SETTLED, LAPSED] = [1, 2, 3, 4]

/** Calls one view with each list of arguments, in a single request. */
async function readEach(url: string, functionName, argLists) {
  const item = abi.filter(({ name }) => name === functionName)
  const calls = argLists.map((args) => encodeFunctionData({ abi: item, args }))
  const data = encodeFunctionData({ abi, functionName: 'multicall', args: [calls] })
  const answer = await rpc<Hex>(url, 'eth_call', [{ to: contract, data }, 'latest'])
  return decodeFunctionResult({ abi, functionName: 'multicall', data: answer }).map((result) =>
    decodeFunctionResult({ abi: item, data: result }),
  )
}

async function readBalances(url: string) {
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'balanceOf', args: [contract] })
  return {
    [zeroAddress]: BigInt(await rpc<Hex>(url, 'eth_getBalance', [contract, 'latest'])),
    [token]: BigInt(await rpc<Hex>(url, 'eth_call', [{ to: token, data }, 'latest'])),
  }
}

/** All that the contract holds, and stores about these events and everyone's credits, at the head. */
export async function readContract(url: string, ids: Hex[], version: 1 | 2) {
  const eachId = ids.map((id) => [id])
  const members = ids.flatMap((id) => people.map((who) => [id, who]))
  const purses = people.flatMap((who) => [zeroAddress, token].map((coin) => [who, coin]))
  const [events, guests, staff, credits, policies, coHosts, balances] = await Promise.all([
    readEach(url, 'getEvent', eachId),
    readEach(url, 'getGuest', members),
    readEach(url, 'isDoorStaff', members),
    readEach(url, 'credits', purses),
    version === 1 ? ids.map(() => ({ access: ANYONE })) : readEach(url, 'getPolicy', eachId),
    version === 1 ? [] : readEach(url, 'isCoHost', members),
    readBalances(url),
  ])
  const everyone = members.map(([id, who], i) => ({
    id,
    who,
    ...guests[i],
    isStaff: staff[i],
    isCoHost: coHosts[i],
  }))
  const peopleAt = (id: Hex) => everyone.filter((each) => each.id === id)
  return {
    balances,
    events: ids
      .map((id, i) => ({ id, ...events[i], ...policies[i], people: peopleAt(id) }))
      .filter(({ status }) => status !== 0),
    credits: purses
      .map(([who, coin], i) => ({ who, coin, amount: credits[i] }))
      .filter(({ amount }) => amount > 0n),
  }
}
