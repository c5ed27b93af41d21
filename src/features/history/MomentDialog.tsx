import { type ReactNode, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import { useBlockTime } from '@/data/history/block-times.ts'
import { type BlockRange, useBlockRange } from '@/data/history/travel.ts'
import { parseBlockNumber } from '@/domain/block-param.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Field } from '@/ui/Field.tsx'
import { DateForm } from './DateForm.tsx'
import { useIsMounted } from './use-is-mounted.ts'

interface MomentDialogProps {
  title: string
  /** The block that the fields start at. */
  initial: number | undefined
  onPick: (block: number) => void
  onClose: () => void
}

function BlockForm(
  props: Pick<MomentDialogProps, 'initial' | 'onPick'> & { range: BlockRange },
): ReactNode {
  const { first, last } = props.range
  const [text, setText] = useState(props.initial?.toString() ?? '')
  const [refused, setRefused] = useState(false)
  return (
    <form
      onSubmit={(form) => {
        form.preventDefault()
        const block = parseBlockNumber(text)
        if (block === undefined) setRefused(true)
        else props.onPick(block)
      }}
    >
      <Field
        label="Block number"
        hint={last !== undefined && `From ${first} to ${last}.`}
        error={refused && <span role="alert">Give a block number, in digits alone.</span>}
      >
        {(control) => (
          <div className="flex gap-2">
            <input
              {...control}
              inputMode="numeric"
              autoComplete="off"
              value={text}
              onChange={({ target }) => {
                setText(target.value)
                setRefused(false)
              }}
            />
            <Button type="submit" aria-label="Go to this block">
              Go
            </Button>
          </div>
        )}
      </Field>
    </form>
  )
}

/** Picks a past moment by date or by block. */
export default function MomentDialog(props: MomentDialogProps): ReactNode {
  const { title, initial, onPick, onClose } = props
  const range = useBlockRange()
  const time = useBlockTime(range.dated ? initial : undefined)

  // A search for a date can outlast the dialog, and must then move nothing.
  const isOpen = useIsMounted()

  function pick(block: number): void {
    if (!isOpen()) return
    onClose()
    onPick(block)
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <div className="-mt-2 grid gap-5">
        <p className="text-muted text-sm">
          {range.dated
            ? 'See things exactly as they stood at any moment. Looking changes nothing.'
            : 'This endpoint follows another chain and does not date its blocks, so go by number.'}
        </p>
        {range.dated && (
          <DateForm initial={time ?? currentTime()} firstBlock={range.first} onPick={pick} />
        )}
        <BlockForm initial={initial} range={range} onPick={pick} />
      </div>
    </Dialog>
  )
}
