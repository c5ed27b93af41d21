// The sampler's data: extremes, ties and nulls in every field, changing from block to block.
import { type Given, remove, type Step, set } from './steps.ts'

type Scalar = string | number | bigint | boolean

const SCALARS: Record<string, Scalar[]> = {
  text: [
    '',
    'Apple',
    'apple pie',
    '50% off_',
    'a\\b',
    'Éclair',
    'éa',
    '[x]*?',
    '😀',
    'ｚ',
    'it\'s "so"',
  ],
  code: ['7', '10', 'x'],
  bytes: ['0x', '0x00', '0x0012', '0x0120', '0xab', '0xabcd', '0xff00ff'],
  flag: [true, false],
  int: [0, 1, -1, 9, 10, -(2 ** 31), 2 ** 31 - 1],
  int8: [0, -5, 5, 2n ** 53n + 1n, -(2n ** 63n), 2n ** 63n - 1n],
  time: [0, 1, 1_700_000_000_123_456n, 4_000_000_000_000_000n, -1_000_000],
  big: [0, 9, 10, -9, -10, -11, 2n ** 256n - 1n, -(2n ** 255n), 10n ** 18n],
  decimal: ['0', '0.1', '0.12', '-0.1', '-0.12', '100', '1e40', '1.5e-30', '-7.50', '99.999'],
  color: ['RED', 'GREEN', 'BLUE', 'amber'],
}

const LISTS = {
  texts: 'text',
  blobs: 'bytes',
  flags: 'flag',
  ints: 'int',
  int8s: 'int8',
  times: 'time',
  bigs: 'big',
  decimals: 'decimal',
  colors: 'color',
}

const KEEPERS = ['0x01', '0x0100', '0x02', '0xa1', '0xff']
const ANIMALS = ['rex', 'Rex', 'fido', 'lassie', 'polly', 'robin', 'kiwi']
const DOGS = 4

const nth = <T>(values: readonly T[], n: number): T | null =>
  values[n % (values.length + 1)] ?? null

/** Null, empty, or up to three values. */
function some(values: readonly Scalar[], n: number): Given {
  if (n % 5 === 4) return null
  return Array.from({ length: n % 5 }, (_, at) => values[(n + 2 * at) % values.length] ?? '')
}

function sample(id: number, n: number): Step {
  const scalars = Object.entries(SCALARS).map(([name, values]) => [name, nth(values, n)])
  const lists = Object.entries(LISTS).map(([name, of], at) => [
    name,
    some(SCALARS[of] ?? [], n + at),
  ])
  return set('Sample', id, {
    label: `group ${n % 3}`,
    ...Object.fromEntries([...scalars, ...lists]),
  })
}

function keeper(at: number, n: number): Step {
  return set('Keeper', KEEPERS[at] ?? '', {
    name: nth(['Ann', 'bob', 'Ann'], n),
    rank: n % 3,
    favorite: nth(ANIMALS, 3 * n + 1),
    pack: some(ANIMALS, n + 1),
  })
}

function animal(at: number, n: number): Step {
  const shared = {
    name: `Name ${n % 4}`,
    legs: nth([4, 2, 3], n),
    keeper: nth(KEEPERS.slice(0, 3), n),
    friend: nth(ANIMALS, 3 * n + 2),
    tags: some(['loud', 'Old', 'small'], n),
  }
  const id = ANIMALS[at] ?? ''
  return at < DOGS
    ? set('Dog', id, { ...shared, barks: n % 2 === 0 })
    : set('Bird', id, { ...shared, span: nth(['0.25', '1.5'], n) })
}

const VISITS = [-3, 1, 2, 9, 10, 100, 2n ** 40n]

function visit(at: number): Step {
  return set('Visit', VISITS[at] ?? 0, {
    fee: (at * 7) % 3,
    host: KEEPERS[at % 3] ?? '',
    guests: some(KEEPERS, at + 1) ?? [],
    previous: VISITS[(at - 1) >> 1] ?? null,
    related: some(VISITS.slice(0, 4), at),
  })
}

const times = (count: number, make: (at: number) => Step): Step[] =>
  Array.from({ length: count }, (_, at) => make(at))

const DIGITS_36 = '123456789012345678901234567890123456'
const CALCULATIONS: [string, string, string?][] = [
  ['BigDecimal', `0.${DIGITS_36}`],
  ['BigDecimal', `-0.${DIGITS_36}`],
  ['BigDecimal', '9'.repeat(35)],
  ['/', '1', '3'],
  ['/', '2', '3'],
  ['/', '-2', '3'],
  ['/', '2', '-0.0007'],
  ['/', DIGITS_36, '1e-20'],
  ['*', `1.${DIGITS_36}`, `-7.${DIGITS_36}`],
  ['+', '1e34', '0.5'],
  ['+', '1e33', '0.5'],
  ['-', '0.1', '0.10'],
  ['-', '1e-40', '1'],
]

const related = (id: string, keeperId: string, field: string): Step =>
  set('Entry', id, { text: { as: ['Related', 'Keeper', keeperId, field] } })

/** The steps of each block, from block 2. */
export const SAMPLER_BLOCKS: Step[][] = [
  times(8, (at) => sample(at, at)),
  [...times(4, (at) => keeper(at, at)), ...times(5, (at) => animal(at, at))],
  [...times(6, (at) => sample(at + 8, at + 8)), ...times(4, visit)],
  [keeper(4, 4), animal(5, 5), animal(6, 6), set('Badge', 'gold', { level: 2, holder: '0x01' })],
  [sample(1, 20), remove('Sample', 2), animal(0, 9), keeper(1, 7), visit(4), visit(5), visit(6)],
  [],
  [
    set('Sample', 3, { int: 77, text: null }),
    set('Sample', 4, { label: 'group 1' }),
    set('Badge', 'Silver', { level: 1, holder: '0x02' }),
    set('Badge', '', { level: 2, holder: '0xa1' }),
    related('1', '0x01', 'dogs'),
    remove('Dog', 'fido'),
    animal(3, 8),
    related('2', '0x01', 'dogs'),
    related('3', '0x01', 'visits'),
  ],
  [sample(2, 21), sample(99, 1), remove('Sample', 99), remove('Sample', 5), sample(5, 22)],
  [
    set('Flaw', 'a', { required: 'nothing', optional: 'nothing', several: ['nothing', 'b', 'b'] }),
    set('Flaw', 'b', { required: 'a', optional: 'a' }),
    set('Flaw', 'c', { required: 'nothing', optional: 'a' }),
    set('Entry', 'auto', { text: 'first' }),
    set('Stamp', 'auto', { text: 'second' }),
    set('Stamp', 'ABCD', { text: 'set once' }),
    set('Stamp', '0xabcd', { text: 'set again in the same block' }),
  ],
  CALCULATIONS.map(([kind, left, right], at) =>
    set('Sample', `sum ${at}`, { label: 'sum', decimal: { as: [kind, left, right ?? null] } }),
  ),
  [animal(2, 1), keeper(0, 5), sample(0, 23), remove('Sample', 'never there')],
]

const written = (id: number): Step => set('Sample', id, { label: 'written' })

/** Each fails its handler after a write that is sound. */
export const FAULTY_BLOCKS: Step[][] = [
  set('Sample', 'x', { label: 'x', unknown: { as: ['Int', '1'] } }),
  set('Sample', 'x', { label: 'x', decimal: { as: ['/', '1', '0'] } }),
].map((step, at) => [written(at + 1), step])

export const SOUND_BLOCK: Step[] = [written(0)]

export const INVALID_BLOCK: Step[] = [written(1), set('Sample', 'x', { int: 1 })]
