import type { PublicClient } from 'viem'
import { toEvent } from '../../src/data/event/to-event.ts'
import { guestRowId, type Hex } from '../../src/domain/hex.ts'
import type { Standing } from '../../src/domain/standing.ts'
import type { EventFieldsFragment } from '../../src/generated/graphql.ts'
import { codeAt } from '../chain-reads.ts'
import { ask } from '../doctor/index-state.ts'
import { connect, readHeader } from '../node-client.ts'
import type { MailedEvent } from './notice.ts'
import type { MailSite } from './site.ts'

const PAGE = 1000

/** A block's number, and a time on the chain's clock at which it was the newest. */
export interface Moment {
  block: number
  time: number
}

export interface BlockPointer {
  number: number
  hash: Hex
}

/** The `block` argument of a query. */
export type At = { hash: Hex } | { number: number } | { number_gte: number }

export interface Member extends Standing {
  /** When they got their seat or their place in the queue. */
  joined: number
}

/** A filter, as GraphQL text, and the fields to read beside `id`. */
type List = [where: string, fields: string]
type Rows<Row> = (Row & { id: Hex })[]

interface MemberRow {
  revision: string
  timestamp: string
  paid: boolean
  checkedIn?: boolean
}

type EventRow = EventFieldsFragment & { coHosts?: { id: Hex }[]; form?: { place: Hex } | null }

const EVENT_FIELDS = `name description link imageURL location timeZone eventOwner token deposit beneficiary
  eventTimestamp endTimestamp cutoffTimestamp maxCapacity totalRSVPs totalConfirmedAttendees totalWaiting
  totalAtRisk revision status`

async function firstAnswer<T>(urls: string[], call: (url: string) => Promise<T>): Promise<T> {
  let failure: unknown
  for (const url of urls) {
    try {
      return await call(url)
    } catch (error) {
      failure ??= error
    }
  }
  throw failure
}

/** The site's nodes and subgraphs, each tried in turn. */
export class Reader {
  private readonly clients = new Map<string, PublicClient>()
  private readonly origin: string
  private isFirstContract?: boolean

  constructor(
    private readonly site: MailSite,
    private readonly subgraphUrls: string[],
  ) {
    this.origin = new URL(site.url).origin
  }

  onNode<T>(call: (client: PublicClient) => Promise<T>): Promise<T> {
    const { id, rpcUrls } = this.site.config.chain
    return firstAnswer(rpcUrls, async (url) => {
      const client = this.clients.get(url) ?? (await connect(url, id, this.origin))
      this.clients.set(url, client)
      return call(client)
    })
  }

  /** The node's newest block. An idle chain's clock shows only in its pending block. */
  now(): Promise<Moment> {
    return this.onNode(async (client) => {
      const latest = await client.getBlock()
      const pending = await client.getBlock({ blockTag: 'pending' }).catch(() => latest)
      const next = Number(pending.number) === Number(latest.number) + 1 ? pending : latest
      return { block: Number(latest.number), time: Number(next.timestamp) }
    })
  }

  header(number: number): ReturnType<typeof readHeader> {
    return this.onNode((client) => readHeader(client, number))
  }

  /** The first contract's subgraph may be one that lacks all that the second added. */
  async hasSecondContract(): Promise<boolean> {
    const { contract } = this.site.config
    this.isFirstContract ??= await this.onNode(async (client) => {
      const code = await codeAt(client, contract, await client.getBlockNumber())
      if (code === 'current' || code === 'first') return code === 'first'
      throw new Error(`There is no Turnout contract at ${contract}.`)
    })
    return !this.isFirstContract
  }

  /** Whole lists, and the index's newest block. Short lists take one query in all. */
  async lists<Data extends Record<string, object>>(
    at: At | undefined,
    lists: Record<keyof Data, List>,
  ): Promise<{ [Name in keyof Data]: Rows<Data[Name]> } & { head: BlockPointer }> {
    const block = JSON.stringify(at)?.replace(/"(\w+)":/, '$1:')
    const found: Record<string, Rows<object>> = {}
    for (let open = Object.entries<List>(lists); ; ) {
      const parts = open.map(([name, [where, fields]]) => {
        const last = found[name]?.at(-1)
        const filter = last ? `{ and: [${where}, { id_gt: "${last.id}" }] }` : where
        return `${name}(block: ${block}, where: ${filter}, orderBy: id, first: ${PAGE}) { id ${fields} }`
      })
      const query = `{ _meta { block { number hash } } ${parts.join(' ')} }`
      const { _meta, ...pages } = await firstAnswer(this.subgraphUrls, (url) =>
        ask<{ _meta: { block: BlockPointer } }>({ url, origin: this.origin }, query),
      )
      const page = (name: string): Rows<object> => (pages as typeof found)[name] ?? []
      for (const [name] of open) found[name] = [...(found[name] ?? []), ...page(name)]
      open = open.filter(([name]) => page(name).length === PAGE)
      if (open.length === 0) return { ...found, head: _meta.block } as never
    }
  }

  async head(): Promise<BlockPointer> {
    return (await this.lists(undefined, {})).head
  }

  async events(at: At, ids: Hex[]): Promise<MailedEvent[]> {
    if (ids.length === 0) return []
    const added = (await this.hasSecondContract()) ? 'access coHosts { id } form { place }' : ''
    const { events } = await this.lists<{ events: EventRow }>(at, {
      events: [`{ id_in: ${JSON.stringify(ids)} }`, `${EVENT_FIELDS} ${added}`],
    })
    return events.map((row) => ({
      ...toEvent(row),
      coHosts: row.coHosts?.map(({ id }) => id) ?? [],
      sealedPlace: row.form?.place ?? '0x',
    }))
  }

  /** Everyone who has joined the event, or those of `accounts` who have. */
  async members(at: At, event: Hex, accounts?: Hex[]): Promise<Map<Hex, Member>> {
    const ids = accounts?.map((account) => guestRowId(event, account))
    const where =
      ids && ids.length <= PAGE ? `{ id_in: ${JSON.stringify(ids)} }` : `{ event: "${event}" }`
    const { rsvps, waitlistEntries } = await this.lists<
      Record<'rsvps' | 'waitlistEntries', MemberRow>
    >(at, {
      rsvps: [where, 'revision timestamp paid checkedIn'],
      waitlistEntries: [where, 'revision timestamp paid'],
    })
    return new Map(
      [...rsvps, ...waitlistEntries].map(({ id, revision, timestamp, paid, checkedIn }) => {
        const status = checkedIn === undefined ? 'waiting' : checkedIn ? 'checked-in' : 'seated'
        const member = {
          status,
          revision: Number(revision),
          paid,
          joined: Number(timestamp),
        } as const
        return [`0x${id.slice(event.length)}`, member]
      }),
    )
  }
}
