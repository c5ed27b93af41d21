import { placeProblem } from '@/components/PrivatePlaceField.tsx'
import { scopeOf } from '@/data/event/scope.ts'
import { useListKeys } from '@/data/keys/use-list-keys.ts'
import { useSealedReader } from '@/data/keys/use-sealed-reader.ts'
import type { EventForm, TurnoutEvent } from '@/domain/event.ts'
import { sealText } from '@/domain/sealed/form.ts'
import type { FormText } from './creation-call.ts'
import { type QuestionsReading, readQuestions, typedQuestions } from './typed-questions.ts'

export interface FormEdit {
  asked: QuestionsReading
  /** As typed. Undefined if this device cannot open the private place. */
  place: string | undefined
  placeError: string | undefined
  moves: boolean
  isValid: boolean
  /** Undefined if nothing has changed. */
  changedForm: () => EventForm | undefined
}

/** What a host's typing makes of an event's questions and private place. */
export function useFormEdit(
  event: TurnoutEvent,
  typed: Partial<FormText>,
  movable: boolean,
): FormEdit {
  const { id, host, form } = event
  const hostKey = useListKeys(event, 'host')?.hostKey
  const reader = useSealedReader(event)
  const present = hostKey && reader && (reader.place ?? '')
  const place = present === undefined ? undefined : ((movable ? typed.place : undefined) ?? present)
  const placeError = placeProblem(place ?? '')
  const moves = place?.trim() !== present?.trim()

  const before = typedQuestions(form?.questions)
  const asked = readQuestions(typed.questions ?? before)
  const isReworded = (typed.questions ?? before) !== before
  return {
    asked,
    place,
    placeError,
    moves,
    isValid: !placeError && (!isReworded || asked.questions !== undefined),
    changedForm() {
      if (!form || !(moves || isReworded)) return undefined
      const binding = { ...scopeOf(id), purpose: 'place', author: host } as const
      return {
        nameKey: form.nameKey,
        answerKey: form.answerKey,
        questions: (isReworded ? asked.questions : undefined) ?? form.questions,
        // To the contract, the same place sealed anew is another place.
        place: moves && hostKey ? sealText(hostKey, place?.trim() ?? '', binding) : form.place,
      }
    },
  }
}
