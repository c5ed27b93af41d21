// Sort keys such as ids and times tend to grow with the chain, so a query at an old block would pass
// over every later row. Peaks tell it the highest key that had been written by then.
import type { Index } from './indexes.ts'
import type { Column, Table } from './layout.ts'

const STRIDE = 64

/** At every 64th version of the table: its block, and the column's highest value so far. */
export function peaksOn(table: Table, { name: column }: Column): Index {
  const name = `peak_${table.name}$${column}`
  const createSql = (): string => `
    CREATE TABLE ${name} (vid INTEGER PRIMARY KEY, since INTEGER NOT NULL, peak);
    CREATE INDEX ${name}$since ON ${name} (since);
    INSERT INTO ${name} SELECT last, since, max(top) OVER (ORDER BY last) FROM (
      SELECT (vid + ${STRIDE - 1}) / ${STRIDE} * ${STRIDE} AS last, max(since) AS since,
        max(${column}) AS top FROM ${table.name} GROUP BY last);
    CREATE TRIGGER ${name}$add AFTER INSERT ON ${table.name} WHEN NEW.vid % ${STRIDE} = 0 BEGIN
      INSERT OR REPLACE INTO ${name} SELECT NEW.vid, NEW.since, max(top) FROM (
        SELECT ${column} AS top FROM ${table.name} WHERE vid > NEW.vid - ${STRIDE}
        UNION ALL
        SELECT * FROM (SELECT peak FROM ${name} WHERE vid < NEW.vid ORDER BY vid DESC LIMIT 1));
    END`
  return { table, name, isBasic: false, createSql }
}

/**
 * Takes a block, and gives a value that no version visible at it exceeds, or no row. Peaks beyond
 * the table's end are left by reverts, and are replaced as it grows back.
 */
export function peakSql({ name, table }: Index): string {
  return `SELECT peak FROM ${name} INDEXED BY ${name}$since
    WHERE since > ? AND vid <= (SELECT max(vid) FROM ${table.name}) ORDER BY since LIMIT 1`
}
