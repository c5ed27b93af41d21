// A site can be newer than the subgraph that it reads. These let it work as it did with that one.

/** Fields that the subgraph of 0.1.0 lacks, each with the nearest that it has. */
const STAND_INS: Record<string, string> = {
  totalCouldForfeit: 'totalRSVPs',
  totalCouldForfeitCheckedIn: 'totalConfirmedAttendees',
  settledCouldForfeit: 'settledRSVPs',
  settledCouldForfeitCheckedIn: 'settledAttendees',
}
/** A filter has no stand-in. Whoever makes one asks `endpoints.hasOlderSchema`. */
const NEWER_FILTERS = ['searchText_contains']

/** Graph Node's refusal quotes the field or filter that it does not know. */
export function namesNewerField(message: string): boolean {
  return [...Object.keys(STAND_INS), ...NEWER_FILTERS].some((name) => message.includes(name))
}

/** The query with each newer field as an alias of its stand-in, so that the answer keeps its shape. */
export function withStandIns(query: string): string {
  return query.replace(/\w+/g, (word) =>
    Object.hasOwn(STAND_INS, word) ? `${word}: ${STAND_INS[word]}` : word,
  )
}
