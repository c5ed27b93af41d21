import type { SiteConfig } from '../../src/domain/config.ts'
import { demoAccounts } from './accounts.ts'
import { LOCAL_CHAIN_ID } from './anvil.ts'
import { type Contracts, DOLLAR } from './deploy-contracts.ts'

export interface Endpoints {
  rpcUrl: string
  subgraphUrl: string
  statusUrl?: string
  ipfsUrl?: string
  bundlerUrl: string
  paymasterUrl: string
  notifyUrl?: string
  inboxUrl?: string
}

export function localSiteConfig(contracts: Contracts, endpoints: Endpoints): SiteConfig {
  return {
    version: 1,
    chain: {
      id: LOCAL_CHAIN_ID,
      name: 'Local chain',
      rpcUrls: [endpoints.rpcUrl],
      nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
    },
    contract: contracts.contract,
    startBlock: contracts.startBlock,
    subgraphUrls: [endpoints.subgraphUrl],
    statusUrl: endpoints.statusUrl,
    ipfsUrl: endpoints.ipfsUrl,
    tokens: [{ address: contracts.dollar, ...DOLLAR }],
    sponsor: { bundlerUrl: endpoints.bundlerUrl, paymasterUrl: endpoints.paymasterUrl },
    notifyUrl: endpoints.notifyUrl,
    demo: { accounts: [...demoAccounts], inboxUrl: endpoints.inboxUrl },
  }
}
