import { TICKED } from '../../src/domain/questions.ts'
import type { Story } from './story.ts'

/** Demo events that need approval or an invitation. */
export const gatedStories: Story[] = [
  {
    name: 'Living Room Concert',
    description:
      'A cello, a guitar and twelve cushions in a flat near the canal. Two short sets, with soup in between.\n\nIt is a home, so we read every request. You get the address once you are approved.',
    location: 'Hackney, London',
    place: 'Flat 3, 12 Demo Street, London. Ring the bell marked Heron.',
    access: 'APPROVAL',
    timeZone: 'Europe/London',
    when: [7, 19.5],
    hours: 2.5,
    deposit: '0.006',
    capacity: 12,
    host: 0,
    hasCoHost: true,
    guests: 12,
    admitted: 7,
    declined: 1,
    demoGuests: 1,
    questions: [
      {
        kind: 'text',
        label: 'How did you hear of us?',
        required: true,
        answers: [
          'I came to the poetry night.',
          'Demo Puffin would not stop talking about the last one.',
          'A card in the print shop window.',
          'I live downstairs and can hear it anyway.',
          'From the choir.',
        ],
      },
      {
        kind: 'choice',
        label: 'Where would you like to sit?',
        required: true,
        answers: ['On a cushion', 'On a chair', 'On a cushion', 'Anywhere'],
      },
      { kind: 'checkbox', label: 'I can stay to help wash up', answers: [TICKED, '', ''] },
    ],
    announcements: [
      'The street door sticks, so push hard. Shoes come off on the landing.',
      'The soup is lentil and lemon. Bring a mug if you can.',
    ],
  },
  {
    name: 'Book Circle by Video Call',
    description:
      'An hour on one short novel, for members of the circle and their friends. You need not have finished it.',
    location: 'Online',
    place: 'https://call.example.org/demo-book-circle',
    access: 'INVITATION',
    timeZone: 'Europe/Lisbon',
    when: [11, 20],
    hours: 1,
    deposit: '0.001',
    capacity: 10,
    host: 0,
    guests: 6,
    demoGuests: 1,
    announcements: ['We have reached chapter nine. The call opens ten minutes early.'],
  },
]
