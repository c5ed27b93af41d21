import type { Connection } from '../adapters.ts'
import { known } from '../schema/model.ts'
import { openForWriting, WRITER_PRAGMAS, type Write } from './database.ts'
import type { Cell, Row } from './encoding.ts'
import {
  checkIdField,
  displayId,
  generateId,
  mergeRow,
  parseId,
  sameRow,
  type Written,
} from './entity-rules.ts'
import { prepareFile } from './format.ts'
import { pruneBefore, revertAbove } from './history.ts'
import { Store } from './store.ts'
import { type Key, keyOf, TableBuffer } from './table-buffer.ts'
import {
  type Block,
  EntityError,
  type IndexingError,
  originOf,
  type StoreDefinition,
} from './types.ts'

function moveHead(head: Block, others: readonly Block[]): Write[] {
  const cells = [...others, head].flatMap((each) => [
    each.number,
    each.hash,
    each.parentHash ?? '',
    each.timestamp,
  ])
  return [
    { into: 'INSERT OR REPLACE INTO blocks', width: 4, cells },
    { sql: 'UPDATE state SET head = ?', parameters: [head.number] },
  ]
}

/**
 * The store as mappings see it. Writes stay in memory, block by block, until `commit` puts them
 * on disk together with the head. `region` is the causality region: 0 for chain handlers.
 */
export class StoreWriter extends Store {
  #buffers = new Map<string, TableBuffer>()
  #block: Block | undefined
  #generatedIds = 0
  /** How to undo each write since the savepoint. */
  #undo: [buffer: TableBuffer, key: Key, before: Row | null | undefined][] = []
  #blocks: Block[] = []
  #errors: IndexingError[] = []
  #records: Cell[][] = []
  #recordsBeforeBlock = 0
  #recordsAtSavepoint = 0

  /** `isIntact` spares a search for damage, in a file whose checksum has been compared. */
  constructor(connection: Connection, definition: StoreDefinition, { isIntact = false } = {}) {
    super(openForWriting(connection), (db) => {
      prepareFile(db, definition, isIntact)
      db.exec(WRITER_PRAGMAS)
    })
  }

  /** How many row writes the next commit holds. */
  get pendingWrites(): number {
    let count = 0
    for (const buffer of this.#buffers.values()) count += buffer.pendingWrites
    return count
  }

  beginBlock(block: Block): void {
    if (this.#block) throw new Error(`Block ${this.#block.number} has not ended`)
    this.#block = block
    this.#generatedIds = 0
    this.#recordsBeforeBlock = this.#records.length
    this.savepoint()
  }

  get(type: string, id: string, region = 0): Row | null {
    const buffer = this.#buffer(type)
    return buffer.get(keyOf(parseId(buffer.table.type, id), region))
  }

  /** The entity, only if the current block has written it. */
  getInBlock(type: string, id: string, region = 0): Row | null {
    const buffer = this.#buffer(type)
    return buffer.changes.get(keyOf(parseId(buffer.table.type, id), region)) ?? null
  }

  loadRelated(type: string, id: string, derivedField: string, region = 0): Row[] {
    const owner = this.#buffer(type).table.type
    const field = owner.fields.get(derivedField)
    if (field?.derivedFrom === undefined) {
      const problem = field ? 'field is not derived' : 'unknown field'
      throw new EntityError(`Entity ${type}[${id}]: ${problem} \`${derivedField}\``)
    }
    const children = this.#buffer(field.typeName)
    if (!children.table.columns.has(field.derivedFrom)) {
      throw new EntityError(
        `Entity ${type}[${id}]: \`${derivedField}\` is derived from a derived field`,
      )
    }
    return children.related(field.derivedFrom, parseId(owner, id), region)
  }

  /** Writes `data` over the entity's other fields. Throws an `EntityError` if the schema objects. */
  set(type: string, id: string, data: Written, region = 0): void {
    const buffer = this.#buffer(type)
    const definition = buffer.table.type
    const idCell = id === 'auto' ? this.#generateId(buffer, region) : parseId(definition, id)
    if (id !== 'auto') checkIdField(definition, idCell, data)
    const key = keyOf(idCell, region)
    const previous = buffer.get(key)
    const row = mergeRow(definition, idCell, previous, data)
    if (previous === null) this.#checkInterfaces(buffer, key, idCell)
    const frozen = definition.isImmutable ? buffer.version(key) : null
    if (frozen && !sameRow(frozen.row, row)) {
      if (definition.skipsDuplicates) return
      throw new EntityError(
        `entity ${type}[${id}] is immutable; inserting it at block ${this.#current().number} is not possible as it was already inserted at block ${frozen.since}`,
      )
    }
    this.#put(buffer, key, row)
  }

  remove(type: string, id: string, region = 0): void {
    const buffer = this.#buffer(type)
    const definition = buffer.table.type
    const key = keyOf(parseId(definition, id), region)
    if (definition.isImmutable && buffer.version(key)) {
      if (definition.skipsDuplicates) return
      throw new EntityError(`entity ${type}[${id}] is immutable and cannot be removed`)
    }
    this.#put(buffer, key, null)
  }

  /** Keeps a JSON value of the indexer's own until the current block is reverted. */
  addRecord(kind: string, value: unknown): void {
    this.#records.push([kind, this.#current().number, JSON.stringify(value)])
  }

  addError(error: IndexingError): void {
    this.#errors.push(error)
  }

  savepoint(): void {
    this.#undo.length = 0
    this.#recordsAtSavepoint = this.#records.length
  }

  rollbackToSavepoint(): void {
    for (const [buffer, key, before] of this.#undo.splice(0).reverse()) {
      if (before === undefined) buffer.changes.delete(key)
      else buffer.put(key, before)
    }
    this.#records.length = this.#recordsAtSavepoint
  }

  endBlock(): void {
    const block = this.#current()
    for (const buffer of this.#buffers.values()) buffer.endBlock(block.number)
    this.#blocks.push(block)
    this.#block = undefined
    this.savepoint()
  }

  discardBlock(): void {
    if (!this.#block) return
    for (const buffer of this.#buffers.values()) buffer.changes.clear()
    this.#records.length = this.#recordsBeforeBlock
    this.#block = undefined
    this.savepoint()
  }

  /** Writes every ended block and moves the head, in one transaction. */
  commit(head: Block): void {
    this.db.write(this.takeCommit(head))
  }

  /**
   * What `commit` would write, for another connection to write while the next blocks run. It must
   * be on disk before the next commit or revert. If it fails, this writer is of no more use.
   */
  takeCommit(head: Block): Write[] {
    if (this.#block) throw new Error(`Block ${this.#block.number} has not ended`)
    const errors = this.#errors.flatMap((each) => [
      each.block.number,
      +each.fatal,
      JSON.stringify(each),
    ])
    const earliest = head.number - (this.definition.historyBlocks ?? Number.POSITIVE_INFINITY)
    const writes = [
      ...[...this.#buffers.values()].flatMap((buffer) => buffer.takeWrites()),
      { into: 'INSERT INTO records', width: 3, cells: this.#records.flat() },
      { into: 'INSERT INTO errors', width: 3, cells: errors },
      ...moveHead(head, this.#blocks),
      ...(earliest > this.earliestBlock() ? pruneBefore(this.layout, earliest) : []),
    ]
    this.#clearPending()
    return writes
  }

  /** Whether the versions that `block` saw are all still there. */
  canRevertTo(block: number): boolean {
    const earliest = this.earliestBlock()
    return block >= earliest || earliest === originOf(this.definition)
  }

  /** Drops uncommitted work and all that came after `block`; with `null`, everything. */
  revertTo(block: Block | null): void {
    if (block && !this.canRevertTo(block.number)) {
      throw new Error(`Cannot revert to block ${block.number}: its history has been pruned`)
    }
    const clearHead = {
      sql: 'UPDATE state SET head = NULL, earliest = ?',
      parameters: [originOf(this.definition)],
    }
    this.db.write([
      ...revertAbove(this.layout, block?.number ?? -1),
      ...(block ? moveHead(block, []) : [clearHead]),
    ])
    this.#buffers = new Map()
    this.#block = undefined
    this.#clearPending()
  }

  clearFatalError(): void {
    this.db.run('DELETE FROM errors WHERE fatal')
  }

  #clearPending(): void {
    this.#blocks = []
    this.#errors = []
    this.#records = []
    this.savepoint()
  }

  #current(): Block {
    if (!this.#block) throw new Error('No block has begun')
    return this.#block
  }

  #buffer(type: string): TableBuffer {
    let buffer = this.#buffers.get(type)
    if (!buffer) {
      const table = this.layout.get(type)
      if (!table) throw new EntityError(`\`${type}\` is not an @entity type of the schema`)
      buffer = new TableBuffer(this.db, table)
      this.#buffers.set(type, buffer)
    }
    return buffer
  }

  #put(buffer: TableBuffer, key: Key, row: Row | null): void {
    this.#undo.push([buffer, key, buffer.changes.get(key)])
    buffer.put(key, row)
  }

  #generateId({ table }: TableBuffer, region: number): string {
    if (region !== 0) {
      throw new EntityError('Autogenerated IDs are only supported for onchain data sources')
    }
    return generateId(table.type, this.#current().number, this.#generatedIds++)
  }

  /** A query on an interface tells entities apart by id alone. */
  #checkInterfaces({ table: { type } }: TableBuffer, key: Key, id: string): void {
    for (const name of type.interfaces) {
      const rival = known(this.schema.types, name).members.find(
        (member) => member !== type.name && this.#buffer(member).get(key) !== null,
      )
      if (rival === undefined) continue
      throw new EntityError(
        `tried to set entity of type \`${type.name}\` with ID "${displayId(type, id)}" but an entity of type \`${rival}\`, which has an interface in common with \`${type.name}\`, exists with the same ID`,
      )
    }
  }
}
