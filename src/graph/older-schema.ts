// A site can be newer than the subgraph that it reads. This lets it work as it did with that one.
import type { GraphData, GraphRequest } from './request.ts'

/** Fields that the subgraph of 0.1.0 lacks, each with the nearest that it has. */
const STAND_INS: Record<string, string> = {
  totalCouldForfeit: 'totalRSVPs',
  totalCouldForfeitCheckedIn: 'totalConfirmedAttendees',
  settledCouldForfeit: 'settledRSVPs',
  settledCouldForfeitCheckedIn: 'settledAttendees',
}

/** Fields about the second contract, each with its value on the first. */
const FIXED_VALUES: Record<string, unknown> = {
  access: 'OPEN',
  form: null,
  profile: null,
  publicName: null,
  coHosts: [],
  announcements: [],
}

/** Filters that leave out only what the second contract logs. */
const IDLE_FILTERS = ['access_not', 'kind_not_in']
/** These have no stand-in. Whoever makes one asks `endpoints.hasOlderSchema`. */
const NEWER_FILTERS = ['searchText_contains', 'coHosts_contains']

/** Graph Node's refusal quotes the field or filter that it does not know. */
export function namesNewerField(message: string): boolean {
  const longNames = [...Object.keys(STAND_INS), ...IDLE_FILTERS, ...NEWER_FILTERS]
  const quoted = Object.keys(FIXED_VALUES).map((name) => `\`${name}\``)
  return [...longNames, ...quoted].some((name) => message.includes(name))
}

/** In a printed query: such a field on a line of its own, or with all up to its closing brace. */
const FIXED_FIELD = new RegExp(
  `^( +)(${Object.keys(FIXED_VALUES).join('|')})(?:$|(?: \\{|\\()[^]*?^\\1\\}$)`,
  'gm',
)

/** Asks for each newer field as an alias of an older one, so that the answer keeps its shape. */
export async function askOlderSchema(
  request: GraphRequest,
  ask: (request: GraphRequest) => Promise<GraphData>,
): Promise<GraphData> {
  const query = request.query
    .replace(FIXED_FIELD, '$1$2: __typename')
    .replace(/\w+/g, (word) =>
      Object.hasOwn(STAND_INS, word) ? `${word}: ${STAND_INS[word]}` : word,
    )
  const variables = JSON.parse(JSON.stringify(request.variables), (key, value) =>
    IDLE_FILTERS.includes(key) ? undefined : value,
  )
  return JSON.parse(JSON.stringify(await ask({ ...request, query, variables })), (key, value) =>
    Object.hasOwn(FIXED_VALUES, key) ? FIXED_VALUES[key] : value,
  )
}
