import type { SubgraphSchema } from '../../indexer/core/schema/model.ts'
import { parseSchema } from '../../indexer/core/schema/parse.ts'
import { queryBody } from './cases.ts'
import type { Ask } from './engine.ts'
import { allFields, generateQueries, pluralOf, type Samples } from './generate.ts'
import { askAll, type Exchange } from './recording.ts'
import { type Subject, schemaText } from './subjects.ts'

const MIXTURES = 150

/** Asks an engine a subject's written cases, and queries made from its data. */
export async function interview(subject: Subject, ask: Ask): Promise<Exchange[]> {
  const { blocks } = subject
  const requests = [...subject.cases]
  if (blocks) {
    const schema = parseSchema(schemaText(subject))
    const samples = await readSamples(schema, ask)
    const queries = generateQueries({ schema, samples, blocks }, MIXTURES)
    requests.push(...queries.filter((query) => !isAboutFileHistory(query)).map(queryBody))
  }
  return askAll([...new Set(requests)], ask)
}

/** Graph Node writes a file's entities in whichever block it is at when the file arrives. */
function isAboutFileHistory(query: string): boolean {
  return /metadata|attribute/i.test(query) && query.includes('block:')
}

/** Leaves out the types that have no entities, or whose entities cannot be read whole. */
async function readSamples(schema: SubgraphSchema, ask: Ask): Promise<Samples> {
  const samples = new Map<string, Map<string, unknown[]>>()
  for (const type of schema.types.values()) {
    const answer = await ask(queryBody(`{ rows: ${pluralOf(type)} { ${allFields(type)} } }`))
    const rows: Record<string, unknown>[] = JSON.parse(answer).data?.rows ?? []
    if (rows.length === 0) continue
    const valuesOf = (field: string): unknown[] => [
      ...new Set(
        rows
          .flatMap((row) => row[field] ?? [])
          .map((value) => (typeof value === 'object' && 'id' in value ? value.id : value)),
      ),
    ]
    samples.set(type.name, new Map([...type.fields.keys()].map((name) => [name, valuesOf(name)])))
  }
  return samples
}
