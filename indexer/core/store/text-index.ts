import type { Index } from './indexes.ts'
import { type Column, idIndexName, type Table } from './layout.ts'

/**
 * The trigrams of every text that each entity has ever held in a column. It only suggests
 * entities, which are then tested, so reverting and pruning need not touch it.
 */
export function textIndexOn(table: Table, { name: column }: Column): Index {
  const name = `text_${table.name}$${column}`
  const previous = `SELECT ${column} FROM ${table.name} INDEXED BY ${idIndexName(table)}
    WHERE id = NEW.id AND since < NEW.since ORDER BY since DESC LIMIT 1`
  const createSql = (): string => `
    CREATE VIRTUAL TABLE ${name}
      USING fts5(held, id UNINDEXED, tokenize = 'trigram', detail = none, columnsize = 0);
    INSERT INTO ${name} SELECT DISTINCT ${column}, id FROM ${table.name} WHERE ${column} NOT NULL;
    CREATE TRIGGER ${name}$add AFTER INSERT ON ${table.name}
      WHEN NEW.${column} NOT NULL AND NEW.${column} IS NOT (${previous})
      BEGIN INSERT INTO ${name} VALUES (NEW.${column}, NEW.id); END`
  return { table, name, isBasic: true, createSql }
}

const MAX_TRIGRAMS = 8

/** The index query for texts that hold all these pieces, unless every piece is too short. */
export function trigramQuery(pieces: readonly string[]): string | undefined {
  const trigrams = pieces.flatMap((piece) => {
    const characters = [...piece]
    return characters.slice(2).map((_, at) => characters.slice(at, at + 3).join(''))
  })
  const stride = Math.ceil(trigrams.length / MAX_TRIGRAMS)
  const terms = trigrams
    .filter((_, at) => (trigrams.length - 1 - at) % stride === 0)
    .map((trigram) => `"${trigram.replaceAll('"', '""')}"`)
  return terms.length > 0 ? terms.join(' AND ') : undefined
}
