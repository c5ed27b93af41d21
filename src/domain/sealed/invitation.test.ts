import { expect, test } from 'vitest'
import { ZERO_KEY } from '../hex.ts'
import { invitationAddress } from './invitation.ts'

test.each([
  ['zero', ZERO_KEY],
  ["past the curve's order", `0x${'ff'.repeat(32)}`],
  ['too short', '0x1234'],
])('a key that is %s is no invitation', (_, key) => {
  expect(invitationAddress(key)).toBeUndefined()
})
