import { type Config, type Connector, createConfig, injected } from 'wagmi'
import {
  connect,
  disconnect,
  getConnection,
  reconnect,
  switchChain,
  watchConnection,
  watchConnectors,
} from 'wagmi/actions'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { chainClient, siteChain } from '../client.ts'
import { demoProvider, selectDemoAccount } from './demo-provider.ts'
import { LOCAL, localConnector, selectLocalAccount } from './local-connector.ts'
import { useWallet, walletMemory } from './state.ts'

const DEMO = 'demo'
/** wagmi's id for `window.ethereum`, which some in-app browsers offer instead of EIP-6963. */
const LEGACY = 'injected'

export const wagmiConfig: Config = createConfig({
  chains: [siteChain()],
  client: chainClient,
  // Which wallet to reconnect is kept with our other versioned storage.
  storage: null,
  connectors: [
    injected({ shimDisconnect: false }),
    localConnector,
    ...(site().demo
      ? [
          injected({
            shimDisconnect: false,
            target: { id: DEMO, name: 'Demo account', provider: () => demoProvider },
          }),
        ]
      : []),
  ],
})

function mirrorConnection(): void {
  const { address, chainId, connector } = getConnection(wagmiConfig)
  const isWalletless = connector?.id === LOCAL
  useWallet.setState({ address: address && lowerHex(address), chainId, isWalletless })
}

function mirrorOptions(): void {
  const announced = wagmiConfig.connectors.filter(({ id }) => ![DEMO, LEGACY, LOCAL].includes(id))
  const options = announced.map(({ id, name, icon }) => ({ id, name, icon }))
  if (options.length === 0 && 'ethereum' in window) {
    options.push({ id: LEGACY, name: 'Browser wallet', icon: undefined })
  }
  useWallet.setState({ options })
}

watchConnection(wagmiConfig, { onChange: mirrorConnection })
watchConnectors(wagmiConfig, { onChange: mirrorOptions })
mirrorOptions()

function findConnector(id: string): Connector | undefined {
  return wagmiConfig.connectors.find((connector) => connector.id === id)
}

export async function connectWallet(id: string): Promise<void> {
  const connector = findConnector(id)
  if (!connector) throw new Error('That wallet is no longer available.')
  const previous = getConnection(wagmiConfig).connector
  if (previous?.id === id) return
  await connect(wagmiConfig, { connector })
  walletMemory.set('connector', id)
  if (previous) await disconnect(wagmiConfig, { connector: previous })
}

export async function connectDemoAccount(address: Hex): Promise<void> {
  selectDemoAccount(address)
  await connectWallet(DEMO)
}

export async function connectLocalAccount(address: Hex): Promise<void> {
  selectLocalAccount(address)
  await connectWallet(LOCAL)
}

export async function reconnectWallet(id: string): Promise<void> {
  const connector = findConnector(id)
  if (connector) await reconnect(wagmiConfig, { connectors: [connector] })
}

export async function disconnectWallet(): Promise<void> {
  walletMemory.remove('connector')
  await disconnect(wagmiConfig)
}

/** Asks the wallet to switch to the site's chain, adding it first if the wallet does not know it. */
export async function switchToSiteChain(): Promise<void> {
  await switchChain(wagmiConfig, { chainId: site().chain.id })
}
