import { Shuffle } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useHasWallet } from '@/chain/wallet/state.ts'
import { PrivatePlaceField, placeProblem } from '@/components/PrivatePlaceField.tsx'
import { CutoffFields, TimesFields } from '@/components/ScheduleFields.tsx'
import { useMoment } from '@/data/moment.ts'
import { useContractVersion } from '@/data/use-contract-version.ts'
import { useDraft } from '@/data/use-draft.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { ZERO_ADDRESS } from '@/domain/hex.ts'
import { isListedHost } from '@/domain/listing.ts'
import { readSchedule } from '@/domain/schedule.ts'
import { site, siteName } from '@/domain/site.ts'
import { zoneOf } from '@/domain/time-zone.ts'
import { Button } from '@/ui/Button.tsx'
import { ChoiceCards } from '@/ui/ChoiceCards.tsx'
import { Cover } from '@/ui/Cover.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { TextField } from '@/ui/TextField.tsx'
import { AboutFields, LinkFields, LocationField } from './DetailsFields.tsx'
import { readDetails } from './details.ts'
import { type Draft, newSalt } from './draft.ts'
import { EditorLayout, FieldGroup } from './EditorLayout.tsx'
import { DepositFields, NoShowFields } from './MoneyFields.tsx'
import { QuestionFields } from './QuestionFields.tsx'
import { readQuestions } from './typed-questions.ts'
import { useCreation } from './use-creation.ts'
import { useTerms } from './use-terms.ts'
import { ZoneField } from './ZoneField.tsx'

const NO_GUESTS = { seats: 0, checkedIn: 0, waiting: 0, atRisk: 0, revision: 0 }

const ACCESSES = [
  { value: 'OPEN', title: 'Anyone', text: 'First come, first seated.' },
  { value: 'APPROVAL', title: 'By approval', text: 'Guests ask, and you choose.' },
  { value: 'INVITATION', title: 'By invitation', text: 'With your link. Not on Discover.' },
] as const

const SMALL_PRINT = {
  1: 'Everything here becomes public, for good. You can change it all later except the deposit, its currency and who gets the no-shows’ money. Turnout takes no fee.',
  2: 'Everything here but a private address becomes public, for good. You can change it all later except who can join, the deposit, its currency and who gets the no-shows’ money. Turnout takes no fee.',
}

const WALLET_PRINT = {
  1: ' Your wallet shows the network’s.',
  2: ' Your wallet shows the network’s. The first time, it also asks for two free signatures, which make the key to your guest lists.',
}

interface CreateFormProps {
  title: string
  /** What the draft is stored under. */
  draftName: string
  initial: () => Draft
}

export function CreateForm({ title, draftName, initial }: CreateFormProps): ReactNode {
  const { now } = useMoment()
  const [untouched] = useState(initial)
  const store = useDraft<Draft>(draftName)
  const draft = { ...untouched, ...store.saved }
  const onChange = (change: Partial<Draft>): void => store.save({ ...draft, ...change })
  const { host, id, busy, create } = useCreation(draft.salt, store.discard)

  const zone = zoneOf(draft)
  const { details, errors } = readDetails({ ...draft, timeZone: zone })
  const reading = readSchedule(draft, zone, now)
  const terms = useTerms(draft)
  const deposit = terms.deposit?.kind === 'amount' ? terms.deposit.value : undefined
  const version = useContractVersion()
  const hasWallet = useHasWallet()
  const asksGuests = version !== 1
  const access = asksGuests && draft.access !== 'OPEN' ? draft.access : undefined
  const asked = readQuestions(asksGuests ? draft.questions : '')
  const place = access ? draft.place.trim() : ''
  const placeError = placeProblem(place)
  const isValid =
    asked.questions !== undefined &&
    !placeError &&
    deposit !== undefined &&
    Object.keys({ ...errors, ...reading.errors }).length === 0 &&
    !terms.seats.error &&
    !terms.beneficiary.error

  // The preview keeps the last times that made sense.
  const [lastTimes, setLastTimes] = useState({ start: now, end: now, cutoff: now })
  const times = (!reading.errors.start && !reading.errors.end && reading.schedule) || lastTimes
  if (JSON.stringify(times) !== JSON.stringify(lastTimes)) setLastTimes(times)
  const event: TurnoutEvent = {
    ...details,
    ...times,
    ...NO_GUESTS,
    id,
    host,
    status: 'OPEN',
    access,
    token: terms.currency.token?.address ?? ZERO_ADDRESS,
    deposit: deposit ?? 0n,
    beneficiary: terms.beneficiary.address,
    capacity: terms.seats.capacity ?? 1,
  }

  function submit(): void {
    // Even an untouched copy must keep its salt over a reload.
    store.save(draft)
    if (!busy) void create(event, { questions: asked.questions ?? '', place })
  }

  const detailProps = { typed: draft, errors, onChange }
  const scheduleProps = { typed: draft, zone, reading, onChange }
  return (
    <EditorLayout
      title={title}
      draft={store}
      preview={event}
      onSubmit={isValid ? submit : undefined}
      submitLabel="Create event"
      busy={busy}
      smallPrint={SMALL_PRINT[version ?? 2] + (hasWallet ? WALLET_PRINT[version ?? 2] : '')}
    >
      {!isListedHost(site().site, host) && (
        <Notice tone="warn" title={`${siteName()} shows only its own hosts’ events`}>
          {host === ZERO_ADDRESS ? 'Sign in as one of them.' : 'This account is not one of them.'}{' '}
          Nobody can read or join any other event on this site.
        </Notice>
      )}
      <FieldGroup title="About">
        <AboutFields {...detailProps} />
      </FieldGroup>
      <FieldGroup title="When and where">
        <TimesFields {...scheduleProps} />
        <ZoneField value={zone} onChange={(timeZone) => onChange({ timeZone })} />
        <LocationField
          {...detailProps}
          hint={access && 'Everyone sees this. The exact place can go under “Guests”, in private.'}
        />
      </FieldGroup>
      {asksGuests && (
        <FieldGroup title="Guests">
          <ChoiceCards
            label="Who can join"
            options={ACCESSES}
            value={draft.access}
            onChange={(access) => onChange({ access })}
          />
          {access && (
            <PrivatePlaceField
              access={access}
              value={draft.place}
              error={placeError}
              onChange={(place) => onChange({ place })}
            />
          )}
          <QuestionFields reading={asked} onChange={onChange} />
        </FieldGroup>
      )}
      <FieldGroup title="Seats and money">
        <TextField
          label="Capacity"
          verbatim
          inputMode="numeric"
          value={draft.capacity}
          error={terms.seats.error}
          hint={
            access === 'APPROVAL'
              ? 'You can approve up to this many.'
              : 'When it is full, guests can join a waitlist.'
          }
          onChange={(capacity) => onChange({ capacity })}
        />
        <DepositFields draft={draft} terms={terms} onChange={onChange} />
        <CutoffFields {...scheduleProps} />
        <NoShowFields draft={draft} terms={terms} onChange={onChange} />
      </FieldGroup>
      <FieldGroup title="Finishing touches">
        <div className="flex flex-wrap items-center gap-3">
          <Cover id={id} imageURL={details.imageURL} className="size-16 rounded-xl" />
          {!details.imageURL && (
            <Button size="sm" onClick={() => !busy && onChange({ salt: newSalt() })}>
              <Shuffle /> Another pattern
            </Button>
          )}
        </div>
        <LinkFields {...detailProps} />
      </FieldGroup>
    </EditorLayout>
  )
}
