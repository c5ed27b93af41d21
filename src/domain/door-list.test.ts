import { expect, test } from 'vitest'
import { updateList } from './door-list.ts'

const change = (block, account, becomes, transactionHash = `0x${block}`) => ({
  block,
  logIndex: 0,
  transactionHash,
  effect: { account, becomes },
})

function logOf(...changes) {
  const asked: (number | undefined)[] = []
  const read = async (first) => {
    asked.push(first?.block)
    return changes.filter(({ block }) => block >= (first?.block ?? 0))
  }
  return Object.assign(read, { asked })
}

const history = [
  change(1, '0xa', 'seated'),
  change(2, '0xb', 'waiting'),
  change(3, '0xc', 'staff'),
  change(4, '0xa', 'none'),
  change(5, '0xb', 'seated'),
]

test('reads on from the last log, and leaves the earlier list as it was', async () => {
  const before = await updateList(undefined, logOf(...history))
  const log = logOf(...history, change(6, '0xb', 'checked-in'), change(7, '0xc', 'former-staff'))
  const after = await updateList(before, log)
  expect(log.asked).toEqual([5])
  expect([[...before.guests], [...before.staff]]).toEqual([[['0xb', 'seated']], ['0xc']])
  expect([[...after.guests], [...after.staff]]).toEqual([[['0xb', 'checked-in']], []])
})

test.each([
  ['removed', [], []],
  ['replaced', [change(5, '0xd', 'seated', '0xother')], [['0xd', 'seated']]],
])('starts over when a reorg has %s the last log', async (_, branch, newcomers) => {
  const before = await updateList(undefined, logOf(...history))
  const after = await updateList(before, logOf(...history.slice(0, 4), ...branch))
  expect([...after.guests]).toEqual([['0xb', 'waiting'], ...newcomers])
})

test('a source that does not know the event yet gives no list, rather than an empty one', async () => {
  await expect(updateList(undefined, logOf())).rejects.toThrow('no logs yet')
})
