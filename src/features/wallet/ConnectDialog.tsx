import { ArrowUpRight, Wallet } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { explain } from '@/chain/transactions/explain.ts'
import { connectDemoAccount, connectWallet } from '@/chain/wallet/connection.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import { site } from '@/domain/site.ts'
import { currentRoute, siteLink } from '@/domain/site-link.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { optionClass } from './option-class.ts'
import { PasskeyOptions } from './PasskeyOptions.tsx'
import { walletLinks } from './wallet-links.ts'

const isPhone = (): boolean => matchMedia('(pointer: coarse)').matches

function NoWallet(): ReactNode {
  if (!isPhone()) {
    return (
      <p className="text-muted text-sm">
        To use a wallet instead, add an extension such as MetaMask or Rabby, then reload this page.
      </p>
    )
  }
  return (
    <>
      <p className="text-muted text-sm">Or carry on in a wallet app:</p>
      {walletLinks(siteLink(currentRoute())).map(({ name, href }) => (
        <a key={name} href={href} rel="noreferrer" className={`${optionClass} justify-between`}>
          Open in {name}
          <ArrowUpRight className="size-4 text-muted" />
        </a>
      ))}
    </>
  )
}

export default function ConnectDialog(): ReactNode {
  const options = useWallet((wallet) => wallet.options) ?? []
  const [status, setStatus] = useState<{ failed: boolean; text: string }>()
  const { demo } = site()

  function attempt(connection: Promise<void>): void {
    setStatus({ failed: false, text: 'Approve the connection in your wallet.' })
    connection.catch((error) => setStatus({ failed: true, text: explain(error).message }))
  }

  return (
    <Dialog title="Sign in" onClose={() => useWallet.setState({ choosing: false })}>
      <p className="mb-4 text-[0.9375rem] text-muted">
        A passkey or a wallet is your account. Signing in is free and moves no money.
      </p>
      <div className="grid grid-cols-1 gap-2">
        {options.map(({ id, name, icon }) => (
          <button
            key={id}
            type="button"
            className={optionClass}
            onClick={() => attempt(connectWallet(id))}
          >
            {icon ? <img src={icon} alt="" className="size-6 rounded-md" /> : <Wallet />}
            {name}
          </button>
        ))}
        {status && <Notice tone={status.failed ? 'bad' : 'accent'}>{status.text}</Notice>}
        {options.length > 0 && <hr className="my-2 border-line" />}
        <PasskeyOptions />
        {(options.length === 0 || demo) && <hr className="my-2 border-line" />}
        {options.length === 0 && (!demo || isPhone()) && <NoWallet />}
        {demo && <p className="mt-1 text-muted text-sm">Demo accounts, funded with play money</p>}
        {demo?.accounts.map(({ address, label }) => (
          <button
            key={address}
            type="button"
            className={optionClass}
            onClick={() => attempt(connectDemoAccount(address))}
          >
            <Avatar address={address} />
            {label}
          </button>
        ))}
      </div>
    </Dialog>
  )
}
