import { createServer } from 'node:http'
import { closeServer, listen } from '../../ports.ts'
import { bundlerMethods } from './bundler.ts'
import { setUpSponsor } from './contracts.ts'
import { jsonRpcListener } from './json-rpc.ts'
import { paymasterMethods } from './paymaster.ts'

export interface LocalSponsor {
  urls: { bundlerUrl: string; paymasterUrl: string }
  close(): Promise<void>
}

/** Pays the fees of accounts without a wallet on a local chain, which gains the contracts for it. */
export async function startSponsor(rpcUrl: string, port = 0): Promise<LocalSponsor> {
  const paymaster = await setUpSponsor(rpcUrl)
  const services = new Map([
    ['/bundler', bundlerMethods(rpcUrl)],
    ['/paymaster', paymasterMethods(rpcUrl, paymaster)],
  ])
  const server = createServer(jsonRpcListener(services))
  const origin = await listen(server, port)
  return {
    urls: { bundlerUrl: `${origin}/bundler`, paymasterUrl: `${origin}/paymaster` },
    close: () => closeServer(server),
  }
}
