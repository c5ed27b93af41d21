import { reasonOf } from '../core/errors.ts'
import { connectRpc, type RpcSettings } from './adapters/transport.ts'

const ATTEMPTS = 6

/** Indexing outlasts any outage, so a wrong URL has to be caught before it starts. */
export async function checkNode(settings: RpcSettings): Promise<void> {
  const rpc = connectRpc(settings, () => {})
  const deadline = Date.now() + 15_000
  try {
    await rpc.request(
      ['eth_blockNumber'],
      (_, attempt) => attempt + 1 >= ATTEMPTS || Date.now() > deadline,
    )
  } catch (error) {
    throw new Error(`No EVM node answers at ${new URL(settings.url).origin}: ${reasonOf(error)}`)
  } finally {
    rpc.close()
  }
}
