import type { ReactNode } from 'react'
import type { EventDetails } from '@/domain/event.ts'
import { TextField } from '@/ui/TextField.tsx'
import type { Errors } from './details.ts'

interface DetailsFieldsProps {
  typed: EventDetails
  errors: Errors<EventDetails>
  onChange: (change: Partial<EventDetails>) => void
}

function bind(
  { typed, errors, onChange }: DetailsFieldsProps,
  field: keyof EventDetails,
): { value: string; error: string | undefined; onChange: (value: string) => void } {
  return {
    value: typed[field],
    error: errors[field],
    onChange: (value) => onChange({ [field]: value }),
  }
}

export function AboutFields(props: DetailsFieldsProps): ReactNode {
  return (
    <>
      <TextField {...bind(props, 'name')} label="Event name" placeholder="Rooftop cinema night" />
      <TextField
        {...bind(props, 'description')}
        label="Description"
        rows={5}
        placeholder="What will happen, who it is for, what to bring"
        hint="Markdown works: **bold**, lists and links."
      />
    </>
  )
}

export function LocationField(
  props: DetailsFieldsProps & { hint?: string; readOnly?: boolean },
): ReactNode {
  return (
    <TextField
      {...bind(props, 'location')}
      label="Location"
      placeholder="An address, a venue or “Online”"
      hint={props.hint}
      readOnly={props.readOnly}
    />
  )
}

export function LinkFields(props: DetailsFieldsProps): ReactNode {
  const link = { verbatim: true, inputMode: 'url', placeholder: 'https://' } as const
  return (
    <>
      <TextField
        {...bind(props, 'imageURL')}
        {...link}
        label="Cover image"
        hint="The address of a square picture. Without one, the event gets a pattern of its own."
      />
      <TextField {...bind(props, 'link')} {...link} label="Website" />
    </>
  )
}
