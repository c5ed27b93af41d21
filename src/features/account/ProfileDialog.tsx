import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { ActionDialog } from '@/components/ActionDialog.tsx'
import { tooLong } from '@/domain/byte-limit.ts'
import { nameProblem, tidyName } from '@/domain/person-name.ts'
import type { Profile } from '@/domain/profile.ts'
import { imageProblem, linkProblem, withScheme } from '@/domain/typed-link.ts'
import { TextField } from '@/ui/TextField.tsx'

/** The contract's limit. */
const URL_BYTES = 1024
const LINK = { verbatim: true, inputMode: 'url', placeholder: 'https://' } as const

interface ProfileDialogProps {
  profile: Profile | null | undefined
  onClose: () => void
}

export default function ProfileDialog({ profile, onClose }: ProfileDialogProps): ReactNode {
  const [typed, setTyped] = useState<Profile>(profile ?? { name: '', imageURL: '', link: '' })
  const [name, imageURL, link] = [
    tidyName(typed.name),
    withScheme(typed.imageURL),
    withScheme(typed.link),
  ]
  const errors = {
    name: nameProblem(name),
    imageURL: imageProblem(imageURL) ?? tooLong(imageURL, URL_BYTES),
    link: linkProblem(link) ?? tooLong(link, URL_BYTES),
  }
  const field = (key: keyof Profile, label: string): Parameters<typeof TextField>[0] => ({
    label,
    value: typed[key],
    error: errors[key],
    onChange: (value) => setTyped({ ...typed, [key]: value }),
  })
  const intent = {
    title: 'Save your profile',
    success: 'Your profile is live.',
    calls: () => [turnoutCall('setProfile', [name, imageURL, link])],
  }
  return (
    <ActionDialog
      title="Your public profile"
      kind="profile"
      confirmLabel="Save profile"
      intent={Object.values(errors).some(Boolean) ? undefined : intent}
      onClose={onClose}
    >
      <p className="text-muted">
        It shows on the events that you host. Earlier versions stay public, for good.
      </p>
      <TextField {...field('name', 'Name')} />
      <TextField
        {...field('imageURL', 'Picture')}
        {...LINK}
        hint="The address of a square picture."
      />
      <TextField {...field('link', 'Website')} {...LINK} />
    </ActionDialog>
  )
}
