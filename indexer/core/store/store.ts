import type { SubgraphSchema } from '../schema/model.ts'
import { parseSchema } from '../schema/parse.ts'
import type { Database } from './database.ts'
import { type Cell, cellOutput, type Output } from './encoding.ts'
import { readDefinition } from './format.ts'
import { columnList, FOREVER, type Layout, layoutOf } from './layout.ts'
import type { Block, IndexingError, StoreDefinition, StoredRecord } from './types.ts'

type BlockRow = [number: number, hash: string, parentHash: string, timestamp: number]

const toBlock = ([number, hash, parentHash, timestamp]: BlockRow): Block => ({
  number,
  hash,
  parentHash: parentHash || null,
  timestamp,
})

/** What both the writer and a reader can tell about a deployment's committed state. */
export class Store {
  readonly definition: StoreDefinition
  readonly schema: SubgraphSchema
  readonly layout: Layout
  protected readonly db: Database

  /** Takes over the connection, and closes it if `prepare` or reading the file fails. */
  protected constructor(db: Database, prepare: (db: Database) => void) {
    this.db = db
    try {
      prepare(db)
      this.definition = readDefinition(db)
      this.schema = parseSchema(this.definition.sdl)
    } catch (error) {
      db.close()
      throw error
    }
    this.layout = layoutOf(this.schema)
  }

  /** The last block that is fully indexed. */
  head(): Block | null {
    return this.#block('number = (SELECT head FROM state)', [])
  }

  /** The first block that can be queried: the start block, or the first that is not pruned. */
  earliestBlock(): number {
    return this.db.number('SELECT earliest FROM state')
  }

  /** The oldest block on record. */
  firstBlock(): Block | null {
    return this.#block('number = (SELECT min(number) FROM blocks)', [])
  }

  blockByNumber(number: number): Block | null {
    return this.#block('number = ?', [number])
  }

  blockByHash(hash: string): Block | null {
    return this.#block('hash = ?', [hash])
  }

  /** The recorded blocks below `number`, newest first. */
  blocksBefore(number: number, limit: number): Block[] {
    const sql = 'SELECT * FROM blocks WHERE number < ? ORDER BY number DESC LIMIT ?'
    return this.db.rows<BlockRow>(sql, [number, limit]).map(toBlock)
  }

  /** In the order in which they were added. */
  records<T>(kind: string): StoredRecord<T>[] {
    const sql = 'SELECT block, value FROM records WHERE kind = ? ORDER BY rowid'
    return this.db
      .rows<[number, string]>(sql, [kind])
      .map(([block, value]) => ({ block, value: JSON.parse(value) }))
  }

  errors(): IndexingError[] {
    const rows = this.db.rows<[string]>('SELECT error FROM errors ORDER BY block, rowid')
    return rows.map(([error]) => JSON.parse(error))
  }

  /** The lowest block at which a handler failed. */
  firstErrorBlock(): number | null {
    return this.db.row<[number | null]>('SELECT min(block) FROM errors')?.[0] ?? null
  }

  entityCount(): number {
    let count = 0
    for (const { name } of this.layout.values()) {
      count += this.db.number(
        `SELECT (SELECT count(*) FROM ${name}) - count(*) FROM ${name} WHERE until < ${FOREVER}`,
      )
    }
    return count
  }

  /** How many versions have been written, of one entity type or of all. It reads no rows. */
  versionCount(type?: string): number {
    const tables = [...this.layout.values()].filter((table) => !type || table.type.name === type)
    return tables.reduce((sum, { name }) => sum + this.db.number(`SELECT max(vid) FROM ${name}`), 0)
  }

  /** Every entity as it was at a block, by type and in id order. */
  dump(block: number): Record<string, Record<string, Output>[]> {
    const tables = [...this.layout.values()].map((table) => {
      const columns = [...table.columns.values()]
      const sql = `SELECT ${columnList(table)} FROM ${table.name}
        WHERE since <= ?1 AND until > ?1 ORDER BY id, vid`
      const entities = this.db
        .rows(sql, [block])
        .map((row) =>
          Object.fromEntries(
            columns.map(({ field }, at) => [field.name, cellOutput(field, row[at] ?? null)]),
          ),
        )
      return [table.type.name, entities]
    })
    return Object.fromEntries(tables)
  }

  close(): void {
    this.db.close()
  }

  #block(condition: string, parameters: Cell[]): Block | null {
    const row = this.db.row<BlockRow>(`SELECT * FROM blocks WHERE ${condition}`, parameters)
    return row ? toBlock(row) : null
  }
}
