export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

/** A field as it was before a key, so that what a scanner typed can be taken back. */
export interface FieldState {
  field: Field
  value: string
  /** The text on either side of the selection. */
  head: string
  tail: string
}

const NOT_TYPED_IN = /^(button|checkbox|file|radio|range|reset|submit)$/

export function fieldState(target: EventTarget | null): FieldState | undefined {
  if (target instanceof HTMLSelectElement) {
    return { field: target, value: target.value, head: '', tail: '' }
  }
  const isText = target instanceof HTMLInputElement && !NOT_TYPED_IN.test(target.type)
  if (!isText && !(target instanceof HTMLTextAreaElement)) return undefined
  const { value, selectionStart, selectionEnd } = target as HTMLInputElement
  const head = value.slice(0, selectionStart ?? 0)
  return { field: target as Field, value, head, tail: value.slice(selectionEnd ?? value.length) }
}

export function addedSince({ field: { value }, head, tail }: FieldState): string {
  return value.slice(head.length, value.length - tail.length)
}

/** Changes a field as typing would, so that React learns of it. */
export function setValue(field: Field, value: string): void {
  if (field.value === value) return
  // React ignores a change that went through the element's own setter.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field)
  const type = field instanceof HTMLSelectElement ? 'change' : 'input'
  field.dispatchEvent(new Event(type, { bubbles: true }))
}
