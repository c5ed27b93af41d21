import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react'
import { zoneCity } from '@/domain/time-zone.ts'
import { Button } from '@/ui/Button.tsx'
import { Field } from '@/ui/Field.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { findPlaces, type Place, placesIn, zoneLabel, zoneOptions } from './zones.ts'

const MAX_SUGGESTIONS = 6

function placeLabel({ name, zone }: Place): string {
  const isOwnName = name === zoneCity(zone) || name.includes('/')
  return isOwnName ? zoneLabel(zone) : `${name}: ${zoneCity(zone)} time`
}

interface ZoneFieldProps {
  /** One that `zoneOf` gave. */
  value: string
  onChange: (zone: string) => void
  hint?: string
}

/** The list of zones, and a search that sets it as soon as a city is certain. */
export function ZoneField({ value, onChange, hint }: ZoneFieldProps): ReactNode {
  const options = useMemo(() => zoneOptions(value), [value])
  const places = useMemo(() => placesIn(options.map((option) => option.value)), [options])
  // `before` comes back when the text stops naming a city, as `Lima` does on the way to `Limassol`.
  const [search, setSearch] = useState<{ text: string; before: string }>()
  const { matches } = findPlaces(places, search?.text ?? '')

  function type(text: string): void {
    const before = search?.before ?? value
    const isEmpty = text.trim() === ''
    setSearch(isEmpty ? undefined : { text, before })
    const zone = findPlaces(places, text).sure ?? before
    if (!isEmpty && zone !== value) onChange(zone)
  }

  function choose(zone: string): void {
    setSearch(undefined)
    onChange(zone)
  }

  function chooseOnEnter(press: KeyboardEvent): void {
    if (press.key !== 'Enter' || press.nativeEvent.isComposing) return
    // It would submit the form.
    press.preventDefault()
    if (matches[0]) choose(matches[0].zone)
  }

  return (
    <div className="@container">
      <div className="grid @lg:grid-cols-2 grid-cols-1 gap-4">
        <SelectField
          label="Time zone"
          value={value}
          options={options}
          hint={hint}
          onChange={choose}
        />
        <Field label="Find it by city">
          {(control) => (
            <input
              {...control}
              type="search"
              autoComplete="off"
              spellCheck={false}
              placeholder="Such as Mumbai"
              value={search?.text ?? ''}
              onChange={({ target }) => type(target.value)}
              onKeyDown={chooseOnEnter}
            />
          )}
        </Field>
      </div>
      <div aria-live="polite" className="flex flex-wrap gap-2 text-muted text-sm not-empty:mt-2">
        {matches.slice(0, MAX_SUGGESTIONS).map((place) => (
          <Button
            key={place.zone}
            size="sm"
            variant={place.zone === value ? 'primary' : 'secondary'}
            aria-pressed={place.zone === value}
            onClick={() => onChange(place.zone)}
          >
            {placeLabel(place)}
          </Button>
        ))}
        {search && matches.length === 0 && 'No such city is listed. Try a large one nearby.'}
      </div>
    </div>
  )
}
