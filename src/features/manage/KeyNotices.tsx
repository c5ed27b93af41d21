import { Download } from 'lucide-react'
import { type ReactNode, use } from 'react'
import { together } from '@/chain/contract.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { keyFile } from '@/data/keys/key-file.ts'
import { addKeys, useKeyRing } from '@/data/keys/key-rings.ts'
import { isKeyDue, shareKeyCalls } from '@/data/keys/share-key.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { useSource } from '@/data/source.ts'
import { MOST_WITH_MORE_CALLS } from '@/data/transactions/batches.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { saveFile } from '@/ui/save-file.ts'

/** For a host whose wallet cannot give their key again. */
export function SaveKeyNotice({ event: { host, form } }: { event: TurnoutEvent }): ReactNode {
  const isOwn = useWallet((wallet) => wallet.address === host)
  const backup = useKeyRing(host)?.backup
  if (!form || !isOwn || backup !== 'none') return null
  async function save(): Promise<void> {
    const file = new Blob([keyFile(host)], { type: 'text/plain' })
    if (await saveFile(`Turnout key ${host.slice(0, 10)}`, 'txt', file)) addKeys(host, [], 'file')
  }
  const action = (
    <Button variant="primary" size="sm" onClick={save}>
      <Download /> Save your key
    </Button>
  )
  return (
    <Notice tone="warn" title="Only this browser has the key to your guest lists" action={action}>
      Your wallet cannot make it again. Save it, or guests’ names and answers go with this browser’s
      data.
    </Notice>
  )
}

/** For approved guests who were seated by a host without the key, or whose own key has changed. */
export function KeysDueNotice({ event }: { event: TurnoutEvent }): ReactNode {
  const { id, form } = event
  const { keys, sealed, isCurrent } = use(GuestNotesContext)
  const roster = useWholeRoster(event, { skip: event.access !== 'APPROVAL' || !keys?.hostKey }).data
  const { busy } = useTransaction({ kind: 'share-key', eventId: id })
  // The roster can be a step ahead of the notes.
  const isSettled = useSource({ eventId: id }) !== 'index-then-chain' && isCurrent
  const due = roster
    ?.filter(
      ({ status, account }) => status !== 'waiting' && form && isKeyDue(form, sealed?.get(account)),
    )
    .map(({ account }) => account)
  if (!due?.length || !(isSettled || busy)) return null
  const send = (): void =>
    void transact({
      kind: 'share-key',
      eventId: id,
      title: 'Send the key to approved guests',
      success: 'They can read the private place and announcements.',
      calls: async () => {
        const calls = await shareKeyCalls(event, keys?.hostKey, due.slice(0, MOST_WITH_MORE_CALLS))
        if (calls.length === 0)
          throw new Failure('rejected', 'No key is due after all, so nothing was sent.')
        return [together(calls)]
      },
    })
  const action = (
    <Button variant="primary" size="sm" busy={busy} onClick={send}>
      Send them the key
    </Button>
  )
  return (
    <Notice
      tone="warn"
      title={`${plural(due.length, 'approved guest')} cannot read the private details yet`}
      action={action}
    >
      They were approved from a device without the key, or a key has changed since.
    </Notice>
  )
}
