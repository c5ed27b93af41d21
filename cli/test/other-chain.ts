import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startIndexer } from '../../indexer/node/index.ts'
import { anvilKeys } from '../local/accounts.ts'
import { startAnvil } from '../local/anvil.ts'
import { runTurnout, scratchDir } from './turnout.ts'

export const KEY = anvilKeys[0]
export const PAYER = '0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266'

/** A chain that is not the local one, and an indexer that stands in for its Graph Node. */
export async function startOtherChain(chainId: number, anvilArgs: string[] = []) {
  const anvil = await startAnvil({ chainId, args: anvilArgs })
  const indexer = await startIndexer({
    dataDir: scratchDir(),
    networks: [{ name: 'other', rpcUrl: anvil.url }],
  })
  const chainFlags = ['--chain', `${chainId}`, '--rpc', anvil.url, '--network', 'other']
  return {
    rpcUrl: anvil.url,
    indexer,
    /** The arguments of a deployment. Later flags override earlier ones. */
    deployArgs: (out: string, flags: string[] = []) => [
      ...['deploy', ...chainFlags, '--out', out],
      ...['--graph-node', indexer.urls.admin, '--ipfs', indexer.urls.ipfs, ...flags],
    ],
    deploy(out: string, flags: string[] = ['--yes'], env = { TURNOUT_PRIVATE_KEY: KEY }) {
      return runTurnout(this.deployArgs(out, flags), { env })
    },
    async close() {
      await indexer.close()
      await anvil.close()
    },
  }
}

export function readJson(...path: string[]) {
  return JSON.parse(readFileSync(join(...path), 'utf8'))
}
