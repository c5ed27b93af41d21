import { print } from 'graphql'
import { toEvent } from '../../src/data/event/to-event.ts'
import type { SiteIdentity } from '../../src/domain/config.ts'
import type { TurnoutEvent } from '../../src/domain/event.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { readName } from '../../src/domain/person-name.ts'
import { type EventFieldsFragment, EventFieldsFragmentDoc } from '../../src/generated/graphql.ts'
import { askOlderSchema, namesNewerField } from '../../src/graph/older-schema.ts'
import type { GraphData, GraphRequest } from '../../src/graph/request.ts'
import { describeError } from '../errors.ts'

export type Ask = (request: GraphRequest) => Promise<GraphData>

export interface IndexedEvent extends TurnoutEvent {
  hostName: string | undefined
  questions: string | undefined
  /** When its text, times or status last changed. */
  changedAt: number
}

interface Row extends EventFieldsFragment {
  host: { profile: { name: string } | null }
  form: { questions: string } | null
  changes: { timestamp: string }[]
}

const PAGE_SIZE = 200

/** It asks for nothing sealed. Laid out as `print` would, which `askOlderSchema` needs. */
const QUERY = `query PublishedEvents($first: Int!, $where: Event_filter) {
  events(first: $first, where: $where, orderBy: id) {
    ...EventFields
    host {
      profile {
        name
      }
    }
    form {
      questions
    }
    changes: activities(
      first: 1
      where: {kind_in: [CREATE, EDIT, RESCHEDULE, CANCEL]}
      orderBy: sequence
      orderDirection: desc
    ) {
      timestamp
    }
  }
}

${print(EventFieldsFragmentDoc)}`

async function readAll(ask: Ask, hosts: Hex[], pageSize: number): Promise<Row[]> {
  const rows: Row[] = []
  for (;;) {
    const where = { id_gt: rows.at(-1)?.id, eventOwner_in: hosts.length > 0 ? hosts : undefined }
    // Through JSON, so that a filter that is not set is not sent.
    const variables = JSON.parse(JSON.stringify({ first: pageSize, where }))
    const page = (await ask({ query: QUERY, variables })).events as Row[]
    rows.push(...page)
    if (page.length < pageSize) return rows
  }
}

/** Every event of the site's hosts, listed or not, by their start. */
export async function readEvents(
  ask: Ask,
  { hosts = [] }: SiteIdentity,
  pageSize = PAGE_SIZE,
): Promise<IndexedEvent[]> {
  const rows = await readAll(ask, hosts, pageSize).catch((error: unknown) => {
    if (!namesNewerField(describeError(error))) throw error
    return readAll((request) => askOlderSchema(request, ask), hosts, pageSize)
  })
  const events = rows.map((row) => ({
    ...toEvent(row),
    hostName: readName(row.host.profile?.name),
    questions: row.form?.questions,
    changedAt: Number(row.changes[0]?.timestamp ?? 0),
  }))
  return events.sort((one, other) => one.start - other.start)
}
