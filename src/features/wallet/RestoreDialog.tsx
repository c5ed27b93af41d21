import { type ReactNode, useState } from 'react'
import { SignInProblem } from '@/components/SignInProblem.tsx'
import { useSignIn } from '@/data/account/use-sign-in.ts'
import { readPhrase } from '@/domain/recovery-phrase.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { TextField } from '@/ui/TextField.tsx'

export default function RestoreDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('')
  const signIn = useSignIn()
  const { phrase, problem } = readPhrase(text)
  const restore = (): void => void signIn.attempt((keys) => keys.keepKeyOnDevice(phrase))
  return (
    <Dialog title="Restore your account" onClose={onClose}>
      <Form onSubmit={phrase ? restore : undefined} className="grid grid-cols-1 gap-4">
        <TextField
          label="Recovery phrase"
          verbatim
          rows={3}
          value={text}
          error={problem}
          hint="Only the phrase that this site gave you, never another wallet’s. This browser will keep it, so use a device of your own."
          onChange={setText}
        />
        <SignInProblem signIn={signIn} />
        <Button type="submit" variant="primary" size="lg" busy={signIn.isBusy}>
          Restore
        </Button>
      </Form>
    </Dialog>
  )
}
