// Texts for the full-text searches of `../search.graphql`.
import { remove, type Step, type Tagged } from './steps.ts'

const BODIES = [
  'The night ride leaves from the old bridge',
  'Riding at night, and riding home again: a ride for riders',
  'A supper club with a long table, and a night of stories told by the club',
  'Bridge club',
  'Bring a well-oiled bike to the repair café. Repairs are free!',
  'CAFÉ opens at 10:30, tickets $5.99, see example.com/tickets or write to door@example.com',
  'ERC-20 tokens such as USDC.e, version 1.2.3, at 0x12ab',
  "It's the reader's choice — <b>reading</b> &amp; talking",
  'night old night old ride bridge night',
  '',
]

const QUOTES = [
  'Die Häuser und die Gärten der Stadt',
  'Ein Haus mit Garten',
  'Les chevaux chantaient',
  'Un cheval chante',
]

const text = (value?: string): Tagged => (value === undefined ? null : ['String', value])

const note = (id: number, body?: string, title?: string): Step => [
  'set',
  'Note',
  `n${id}`,
  { title: text(title), body: text(body), stars: ['Int', `${id % 3}`], parent: text('n0') },
]

export const SEARCH_BLOCKS: Step[][] = [
  [
    ...BODIES.map((body, at) => note(at, body, ['Evening ride', 'Supper'][at % 3])),
    note(10),
    ...QUOTES.map((body, at): Step => ['set', 'Quote', `${at + 8}`, { body: text(body) }]),
  ],
  [
    note(0, 'The morning walk leaves from the new bridge'),
    remove('Note', 'n3'),
    note(11, 'Night walk'),
  ],
]
