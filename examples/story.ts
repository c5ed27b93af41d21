import type { Address, PrivateKeyAccount } from 'viem'

/** One transaction of an example's demo data. */
export interface Call {
  from: PrivateKeyAccount
  functionName: string
  args: unknown[]
  /** Another contract than the example's main one. */
  to?: { contract: string; address: Address }
}

export interface Stage {
  /** The main contract's address. */
  address: Address
  /** Adds a file to IPFS and gives its CID. */
  publish(content: string): Promise<string>
}

export interface Story {
  contract: string
  /** Its first transaction deploys the contract, so the manifest can name the address for good. */
  deployer: PrivateKeyAccount
  calls(stage: Stage): Call[] | Promise<Call[]>
}
