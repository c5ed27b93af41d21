export interface WalletLink {
  name: string
  href: string
}

/** Links that open `page` in the built-in browser of each common phone wallet. */
export function walletLinks(page: string): WalletLink[] {
  const encoded = encodeURIComponent(page)
  const origin = encodeURIComponent(new URL(page).origin)
  return [
    { name: 'MetaMask', href: `https://link.metamask.io/dapp/${page.replace(/^https?:\/\//, '')}` },
    { name: 'Coinbase Wallet', href: `https://go.cb-w.com/dapp?cb_url=${encoded}` },
    {
      name: 'Trust Wallet',
      href: `https://link.trustwallet.com/open_url?coin_id=60&url=${encoded}`,
    },
    { name: 'Phantom', href: `https://phantom.app/ul/browse/${encoded}?ref=${origin}` },
  ]
}
