import { createHash } from 'node:crypto'
import { postJson } from '../../cli/rpc.ts'

export type Row = Record<string, unknown>

/** What engines must agree on before their times are compared. */
const COMPARED = {
  events: ['id', 'name', 'eventTimestamp', 'totalRSVPs', 'totalConfirmedAttendees', 'totalAtRisk'],
  accounts: ['id', 'totalRSVPs', 'totalAttendedEvents', 'totalHostedEvents'],
  rsvps: ['id', 'sequence', 'checkedIn'],
  confirmations: ['id', 'timestamp'],
  activities: ['id', 'kind', 'amount', 'seats', 'checkedIn', 'transactionHash'],
}

export async function ask<Data>(url: string, query: string, variables?: object): Promise<Data> {
  const { data, errors } = await postJson<{ data: Data; errors?: unknown }>(url, {
    query,
    variables,
  })
  if (errors) throw new Error(JSON.stringify(errors))
  return data
}

/** `read` gives all of a table's rows, in the order of their ids. */
export async function digest(
  read: (table: string, fields: string[]) => Promise<Row[]>,
): Promise<string> {
  const hash = createHash('sha256')
  for (const [table, fields] of Object.entries(COMPARED)) {
    for (const row of await read(table, fields)) hash.update(JSON.stringify(row, fields))
  }
  return hash.digest('hex')
}

export function digestSubgraph(url: string): Promise<string> {
  return digest(async (table, fields) => {
    const query = `query ($after: Bytes) {
      page: ${table}(first: 1000, where: { id_gt: $after }) { ${fields.join(' ')} } }`
    const rows: Row[] = []
    for (;;) {
      const { page } = await ask<{ page: Row[] }>(url, query, { after: rows.at(-1)?.id ?? '0x' })
      if (page.length === 0) return rows
      rows.push(...page)
    }
  })
}
