import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { foldText } from '../../src/domain/search-text.ts'
import { type Chain, newEvent, people, setUpTurnout } from './chain.ts'
import { type Rig, startRig } from './rig.ts'

const SEED = Number(process.env.SEED ?? 1)
/** A description holds 8,192 bytes. */
const CHARACTERS_AN_EVENT = 2048

const assigned = Array.from({ length: 0x110000 }, (_, point) => String.fromCodePoint(point)).filter(
  (character) => !/[\p{Cn}\p{Co}\p{Cs}]/u.test(character),
)

let rig: Rig
let chain: Chain

beforeAll(async () => {
  rig = await startRig()
  chain = await setUpTurnout(rig)
})
afterAll(() => rig.close())

async function expectSameFolding(text: string) {
  const characters = [...text]
  while (characters.length > 0) {
    const description = characters.splice(0, CHARACTERS_AN_EVENT).join('')
    const { id, create } = newEvent(people[0], chain.time, {
      name: 'A',
      location: 'B',
      description,
    })
    await chain.send(create)
    await rig.indexed(chain.head)
    const { event } = await rig.query(`{ event(id: "${id}") { searchText } }`)
    expect(event.searchText).toBe(foldText(`A B ${description}`))
  }
}

test('the mapping folds every character that the app changes, and as the app does', async () => {
  await expectSameFolding(assigned.filter((each) => foldText(each) !== each).join(''))
})

test('the mapping composes every decomposed letter as the app does', async () => {
  const composed = assigned.filter((each) => each.normalize('NFD') !== each)
  await expectSameFolding(composed.join('').normalize('NFD'))
})

test(`the mapping and the app agree on random text (SEED=${SEED})`, async () => {
  const among = (pattern: RegExp) => {
    const characters = assigned.filter((each) => pattern.test(each))
    return fc.nat(characters.length - 1).map((at) => characters[at])
  }
  const character = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    among(/[^\p{sc=Han}]/u),
    among(/\p{M}/u),
    among(/[\u1100-\u11ff\u3131-\u3163가-갛]/),
    fc.constantFrom(...'иИуіеかカｶハ\u0306\u0308\u0301\u3099\u309aﾞ\u09c7\u09be\u200d\0-'),
  )
  await expectSameFolding(fc.sample(character, { seed: SEED, numRuns: 20_000 }).join(''))
})
