import { type ReactNode, useMemo } from 'react'
import { zoneCity } from '@/domain/time-zone.ts'
import { type Option, SelectField } from '@/ui/SelectField.tsx'

/** The city comes first, so that typing its name finds it. */
function zoneOptions(current: string): Option[] {
  return [...new Set([current, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
    .map((value) => ({
      value,
      label: value.includes('/') ? `${zoneCity(value)} (${value.split('/')[0]})` : value,
    }))
    .sort((a, b) => a.label.localeCompare(b.label))
}

interface ZoneFieldProps {
  /** One that `knownZone` accepts. */
  value: string
  onChange: (zone: string) => void
  hint?: string
}

export function ZoneField(props: ZoneFieldProps): ReactNode {
  const options = useMemo(() => zoneOptions(props.value), [props.value])
  return <SelectField {...props} label="Time zone" options={options} />
}
