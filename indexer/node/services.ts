import type { Services } from '../core/adapters.ts'
import { readState } from '../core/chain/state.ts'
import { reasonOf } from '../core/errors.ts'
import type { Chain } from './chain.ts'
import type { IpfsNode } from './ipfs/node.ts'
import { MAX_FILE_BYTES } from './ipfs/remote.ts'

/** To a mapping, a file that is absent, misnamed or too large is simply not there. */
const ifReadable = (file: Promise<Uint8Array | undefined>): Promise<Uint8Array | undefined> =>
  file.then(
    (bytes) => (bytes && bytes.length <= MAX_FILE_BYTES ? bytes : undefined),
    () => undefined,
  )

/** What the main thread does for mappings. */
export const servicesOf = ({ rpc }: Chain, ipfs: IpfsNode): Services => ({
  state: (read) =>
    readState(rpc, read).catch((error: unknown) => {
      throw new Error(
        `The node failed ${read.method} for ${read.address} at block ${read.blockHash}: ${reasonOf(error)}. Old blocks need an archive node`,
      )
    }),
  file: (link) => ifReadable(ipfs.cat(link)),
  block: (link) => ifReadable(ipfs.block(link)),
  wanted: (path) => ifReadable(ipfs.want(path)),
})
