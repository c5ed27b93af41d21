import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runQuery } from '../query/run.ts'
import { scratchStore } from './test/scratch.ts'
import { blockAt, commitBlock, put } from './test/writes.ts'

const step = fc.record({ rows: fc.nat(100), rise: fc.nat(500), revert: fc.nat(5) })

test('the highest key at a past block is found, through reverts', () => {
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 10 }), (steps) => {
    const { writer, openReader } = scratchStore('type Row @entity { id: ID!, key: Int! }')
    const reader = openReader({ minIndexedRows: 0 })
    const highest = [0]
    commitBlock(writer, 0, () => put(writer, 'Row', 'first', { key: 0 }))
    for (const { rows, rise, revert } of steps) {
      if (revert < 3) {
        highest.length = Math.max(1, highest.length - revert)
        writer.revertTo(blockAt(highest.length - 1))
      }
      const number = highest.length
      const top = highest[number - 1] + rise
      commitBlock(writer, number, () => {
        for (let at = 0; at <= rows; at++) put(writer, 'Row', `${number} ${at}`, { key: top - at })
      })
      highest.push(top)
      for (const [block, key] of highest.entries()) {
        const query = `{ rows(first: 1, orderBy: key, orderDirection: desc,
          block: { number: ${block} }) { key } }`
        expect(JSON.parse(runQuery(reader, { query }))).toEqual({ data: { rows: [{ key }] } })
      }
    }
  })
  fc.assert(property, { seed: 8, numRuns: 10 })
})
