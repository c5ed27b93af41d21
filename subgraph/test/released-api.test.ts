import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildASTSchema, findBreakingChanges } from 'graphql'
import { expect, test } from 'vitest'
import { built } from '../../cli/built.ts'
import { releasedDataDir } from '../../cli/test/released.ts'
import { apiDocument } from '../../indexer/core/schema/api-schema.ts'
import { parseSchema } from '../../indexer/core/schema/parse.ts'

function apiOf(folder: string) {
  const schema = parseSchema(readFileSync(join(folder, 'schema.graphql'), 'utf8'))
  return buildASTSchema(apiDocument(schema), { assumeValid: true })
}

test('every field, filter and order of the 0.1.0 subgraph is still served, with its type', () => {
  const released = apiOf(join(releasedDataDir(), 'subgraph'))
  const current = apiOf(built('subgraph'))

  expect(findBreakingChanges(released, current)).toEqual([])
  // The other way round, the comparison must find what was added.
  expect(findBreakingChanges(current, released)).toContainEqual({
    type: 'FIELD_REMOVED',
    description: expect.stringContaining('Event.access'),
  })
})
