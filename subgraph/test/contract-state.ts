import { decodeFunctionResult, encodeFunctionData, type Hex, zeroAddress } from 'viem'
import { rpc } from '../../cli/rpc.ts'
import { turnoutAbi as abi } from '../../src/generated/abi.ts'
import { contract, people, token } from './chain.ts'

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

/** All that the contract stores about these events and everyone's credits, at the head. */
export async function readContract(url: string, ids: Hex[]) {
  const members = ids.flatMap((id) => people.map((who) => [id, who]))
  const purses = people.flatMap((who) => [zeroAddress, token].map((coin) => [who, coin]))
  const [events, guests, staff, credits] = await Promise.all([
    readEach(
      url,
      'getEvent',
      ids.map((id) => [id]),
    ),
    readEach(url, 'getGuest', members),
    readEach(url, 'isDoorStaff', members),
    readEach(url, 'credits', purses),
  ])
  const everyone = members.map(([id, who], i) => ({ id, who, ...guests[i], isStaff: staff[i] }))
  return {
    events: ids
      .map((id, i) => ({ id, ...events[i], people: everyone.filter((each) => each.id === id) }))
      .filter(({ status }) => status !== 0),
    credits: purses
      .map(([who, coin], i) => ({ who, coin, amount: credits[i] }))
      .filter(({ amount }) => amount > 0n),
  }
}
