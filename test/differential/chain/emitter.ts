import { type Address, concat, encodeAbiParameters, toEventSelector } from 'viem'
import { rpc } from '../../../cli/rpc.ts'
import { send } from './node.ts'
import type { Step } from './steps.ts'

/** Logs its calldata as `Steps(string)`: copies it to memory, pushes the topic, then `LOG1`. */
const CODE = concat(['0x365f5f377f', toEventSelector('Steps(string)'), '0x365fa100'])
const SENDER = '0x000000000000000000000000000000000000f00d'

/** Has the sampler subgraph that watches `address` carry out each list of steps, a block each. */
export async function emitSteps(url: string, address: Address, blocks: Step[][]): Promise<void> {
  await rpc(url, 'anvil_setCode', [address, CODE])
  for (const steps of blocks) {
    const data = encodeAbiParameters([{ type: 'string' }], [JSON.stringify(steps)])
    await send(url, { from: SENDER, to: address, data })
  }
}
