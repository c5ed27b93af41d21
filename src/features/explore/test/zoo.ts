import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { classify } from '@/graph/problem.ts'
import { runQuery } from '../../../../indexer/core/query/run.ts'
import { setValues } from '../../../../indexer/core/store/test/writes.ts'
import { bigDecimal } from '../../../../indexer/core/values/big-decimal.ts'
import {
  FileStoreReader as StoreReader,
  FileStoreWriter as StoreWriter,
} from '../../../../indexer/node/adapters/database.ts'
import { INTROSPECTION, readSchema } from '../schema.ts'

const sdl = `
  enum Diet { PLANTS, MEAT, anything }
  interface Animal { id: ID!, name: String, keeper: Person }
  type Sheep implements Animal @entity(immutable: false) {
    name: String, id: ID!, keeper: Person, diet: Diet, shorn: Boolean, legs: Int, steps: Int8
    wool: BigInt, weight: BigDecimal, tag: Bytes, born: Timestamp, tricks: [String!]
  }
  type Goose implements Animal @entity(immutable: false) { id: ID!, name: String, keeper: Person }
  type Person @entity(immutable: false) {
    id: Bytes!, animals: [Animal!]! @derivedFrom(field: "keeper"), favourites: [Sheep!]!
  }
  type Pen @entity(immutable: true) { id: Int8!, owner: Person! }
`

const value = (kind, value) => ({ kind, value })
const text = (string) => value('String', string)
const texts = (strings) => value('List', strings.map(text))

export const AWKWARD = `it's "$(echo x)" \\ \`y\`\n} # é🐑`

/** Few values in each field, so that sort keys tie, and a null in each. */
const choices = {
  name: ['', 'Dolly', 'dolly', AWKWARD].map(text),
  keeper: ['0x01', '0x02'].map((id) => value('Bytes', id)),
  diet: ['PLANTS', 'MEAT', 'anything'].map(text),
  shorn: [true, false].map((flag) => value('Boolean', flag)),
  legs: [-1, 4, 10].map((legs) => value('Int', legs)),
  steps: [-5n, 2n ** 62n].map((steps) => value('Int8', steps)),
  wool: [-(10n ** 30n), 9n, 10n ** 30n].map((wool) => value('BigInt', wool)),
  weight: [-15n, 5n, 125n].map((digits) => value('BigDecimal', bigDecimal(digits, -1))),
  tag: ['0x', '0x00ff', '0xff'].map((tag) => value('Bytes', tag)),
  born: [1_700_000_000_000_001n, 5_000_000n].map((born) => value('Timestamp', born)),
  tricks: [texts([]), texts(['sit', 'roll'])],
}

function animal(id, index, fields) {
  const entries = fields.map((field) => [
    field,
    choices[field][index % (choices[field].length + 1)],
  ])
  return Object.fromEntries([['id', text(id)], ...entries.filter(([, value]) => value)])
}

/** A subgraph with every kind of field, on the real store and query engine. Block 2 adds a goose. */
export async function openZoo() {
  const dir = mkdtempSync(join(tmpdir(), 'turnout-zoo-'))
  const path = join(dir, 'zoo.sqlite')
  const writer = new StoreWriter(path, { deployment: 'QmZoo', sdl })
  const inBlock = (number, write) => {
    const hash = (n) => `0x${String(n).padStart(64, '0')}`
    const block = { number, hash: hash(number), parentHash: hash(number - 1), timestamp: number }
    writer.beginBlock(block)
    write()
    writer.endBlock()
    writer.commit(block)
  }
  const goose = (index) =>
    setValues(writer, 'Goose', `g${index}`, animal(`g${index}`, index, ['name', 'keeper']))

  inBlock(1, () => {
    for (let index = 0; index < 80; index++) {
      setValues(writer, 'Sheep', `s${index}`, animal(`s${index}`, index, Object.keys(choices)))
    }
    for (let index = 0; index < 9; index++) goose(index)
    for (const id of ['0x01', '0x02']) {
      const favourites = texts(['s3', 's1'])
      setValues(writer, 'Person', id, { id: value('Bytes', id), favourites })
    }
    const stray = { id: value('Int8', 7n), owner: value('Bytes', '0xdead') }
    setValues(writer, 'Pen', '7', stray)
  })
  inBlock(2, () => goose(9))

  const reader = new StoreReader(path)
  async function ask(query) {
    const { data, errors } = JSON.parse(await runQuery(reader, { query }))
    if (errors) throw classify(errors[0].message)
    return data
  }
  return {
    source: { url: 'http://127.0.0.1/', isForeign: true, ask },
    schema: readSchema(await ask(INTROSPECTION)),
    close() {
      reader.close()
      writer.close()
      rmSync(dir, { recursive: true })
    },
  }
}
