import fc from 'fast-check'
import { buildSchema, validateSchema } from 'graphql'
import { expect, test } from 'vitest'
import { apiSchemaSDL } from './api-schema.ts'
import { SchemaError } from './model.ts'
import { parseSchema } from './parse.ts'

const A = 'type A @entity { id: ID! }'
const SEARCH = `${A} type _Schema_ @fulltext(
  name: "find", language: en, algorithm: rank, include: [{ entity: "A", fields: [{ name: "id" }] }])`

test.each([
  ['the language ja is not supported', SEARCH.replace('en,', 'ja,')],
  ['the algorithm is missing', SEARCH.replace('algorithm: rank,', '')],
  ['`B` is not an entity type', SEARCH.replace('"A"', '"B"')],
  ['no String field `size`', SEARCH.replace('"id"', '"size"')],
  ['`ids` is already the name', SEARCH.replace('"find"', '"ids"')],
  ['aggregations (@aggregation)', `${A} type B @aggregation(source: "A") { id: Int8! }`],
  ['timeseries', 'type A @entity(timeseries: true) { id: Int8!, timestamp: Timestamp! }'],
  ['@import', `${A} type _Schema_ @import(types: ["B"])`],
  ['at line 2, column 1', 'type A @entity {\n}'],
  ['not UTF-8', Buffer.from(A, 'utf16le').toString()],
  ['reserved: `BigInt`', 'type BigInt @entity { id: ID! }'],
  ['reserved: `A_filter`', `${A} type A_filter @entity { id: ID! }`],
  ['defined twice: `A`', `${A} ${A}`],
  ['fields twice: `id`', 'type A @entity { id: ID!, id: ID! }'],
  ['@entity directive missing on the following types: `A`', 'type A { id: ID! }'],
  ['missing an `id` field', 'type A @entity { name: String }'],
  ['illegal type Int! for its id', 'type A @entity { id: Int! }'],
  ['type `Float` is not defined', 'type A @entity { id: ID!, size: Float }'],
  ['Interface `I` not defined', 'type A implements I @entity { id: ID! }'],
  ['`size: Int`', 'interface I { id: ID!, size: Int } type A implements I @entity { id: ID! }'],
  ['`b` does not exist', `${A} type B @entity { id: ID!, all: [A!] @derivedFrom(field: "b") }`],
  ['is not immutable', 'type A @entity(skipDuplicates: true) { id: ID! }'],
])('refuses a schema, saying "%s"', (message, sdl) => {
  expect(() => parseSchema(sdl)).toThrow(SchemaError)
  expect(() => parseSchema(sdl)).toThrow(message)
})

const SOUND = `enum E { X } interface I { id: Bytes! }
  type A implements I @entity ( immutable : true ) { id : Bytes! e : E b : B }
  type B @entity { id : Int8! all : [ A! ]! @derivedFrom ( field : "b" ) some : [ I! ] }
  type _Schema_ @fulltext ( name : "find" language : en algorithm : rank
  include : [ { entity : "A" fields : [ ] } ] )`

test('the API schema is one that GraphQL tools accept', () => {
  expect(validateSchema(buildSchema(apiSchemaSDL(`\ufeff${SOUND}`)))).toEqual([])
})

test('a field may be called `true` or `null`', () => {
  expect(apiSchemaSDL('type A @entity { id: ID!, null: Int }')).toContain('null_gt: Int')
})

test('a garbled schema gives an API or a `SchemaError`', () => {
  const words = SOUND.split(/\s+/)
  const edit = fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words))
  const property = fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
    const sdl = edits.reduce((all, [at, word]) => all.with(at, word), words).join(' ')
    try {
      expect(apiSchemaSDL(sdl)).toContain('type Query')
    } catch (error) {
      expect(error, sdl).toBeInstanceOf(SchemaError)
    }
  })
  fc.assert(property, { seed: 6, numRuns: 500 })
})
