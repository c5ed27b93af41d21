/** A one-line mistake in `contracts/src`. `from` must occur exactly once in its file. */
export interface Fault {
  file: string
  name: string
  from: string
  to: string
}

type Row = [name: string, from: string, to: string]

const seating: Row[] = [
  ['RSVP stays open at the start', 'block.timestamp >= e.start', 'block.timestamp > e.start'],
  ['a guest can join twice', 'guest.status != GuestStatus.None', 'false'],
  ['one seat too many', 'return e.seats < e.capacity', 'return e.seats <= e.capacity'],
  ['a newcomer jumps the queue', '(e.waiting == 0 || block.timestamp >= e.cutoff)', 'true'],
  ['promotion after the cutoff', 'Status.Open || block.timestamp >= e.cutoff', 'Status.Open'],
  ['a freed seat promotes nobody', '_promote(id, e, 1);', ''],
  ['a no-show can cancel late', 'if (_isAtRisk(e, guest)) {', 'if (false) {'],
  ['a guest who left is kept', 'delete _guests[id][account];', ''],
  ['a guest who was paid can also leave', '!joined || guest.paid', '!joined'],
  [
    'check-in refunds twice',
    'guest.status != GuestStatus.Seated) continue',
    'guest.status < GuestStatus.Seated) continue',
  ],
  ['anyone can check in', 'msg.sender != e.host && !isDoorStaff[id][msg.sender]', 'false'],
  ['the door gets the refund', '_pay(id, e, guests[i], ', '_pay(id, e, msg.sender, '],
  ['the host gets a released deposit', '_pay(id, e, account, ', '_pay(id, e, msg.sender, '],
  ['an excused guest is counted', 'if (_isAtRisk(e, guest)) e.atRisk++;', 'e.atRisk++;'],
  ['a guest after a reschedule is excused', 'guest.revision = e.revision;', ''],
]

const closing: Row[] = [
  ['settling opens a second late', '< e.end + SETTLE_DELAY)', '<= e.end + SETTLE_DELAY)'],
  ['settling leaves the event open', 'e.status = Status.Settled;', ''],
  ['the host gets the forfeits', '_pay(id, e, e.beneficiary, ', '_pay(id, e, e.host, '],
  ['dust stays behind', '_pay(id, e, e.host, dust);', ''],
  ['a payout can be repeated', '_guests[id][guests[i]].paid = true;', ''],
  ['a credit can be withdrawn twice', 'credits[msg.sender][token] = 0;', ''],
  ['a credit replaces the last', 'credits[to][e.token] += ', 'credits[to][e.token] = '],
  ['a cancelled event pays shares', 'settled ? _share(e) : 0', '_share(e)'],
  ['guests forfeit when nobody came', 'settled && e.checkedIn > 0 && ', 'settled && '],
  ['the beneficiary is paid when nobody came', 'return e.checkedIn == 0 ? 0 : ', 'return '],
  ['shares beside a beneficiary', ' || e.beneficiary != address(0) ? 0', ' ? 0'],
  ['forfeits overflow 128 bits', 'uint256(e.atRisk) * e.deposit', 'e.atRisk * e.deposit'],
  ['withdrawal does not lock', 'address to) external nonReentrant', 'address to) external'],
]

const records: Row[] = [
  ['lapsing comes a second late', '>= e.end + LAPSE_DELAY', '> e.end + LAPSE_DELAY'],
  ['anyone is the host', 'msg.sender != e.host', 'false'],
  ['the waitlist forfeits', 'status == GuestStatus.Seated', 'status != GuestStatus.None'],
]

const transfers: Row[] = [
  ['overpaying is accepted', 'msg.value != expectedValue', 'msg.value < expectedValue'],
  ['a fee-taking token is accepted', 'received != amount', 'received == 0'],
  ['low gas forces a credit', 'gasleft() < needed', 'false'],
  ['a wallet gets all the gas', 'call(allowance, to, ', 'call(gas(), to, '],
  ['a token that says false has paid', 'or(iszero(returndatasize()), returnedTrue)', '1'],
  ['a failed withdrawal loses the credit', 'if (!sent) revert', 'if (false) revert'],
]

const turnout: Row[] = [
  ['an event can be overwritten', 'e.status != Status.None', 'false'],
  ['a reschedule keeps its forfeits', 'e.atRisk = 0;', ''],
  ['a new place excuses nobody', 'locationHash == e.locationHash', 'true'],
]

const waitlist: Row[] = [
  ['leaving breaks the queue', 'queue.nodes[node.next].previous = node.previous;', ''],
]

export const faults: Fault[] = Object.entries({
  'Seating.sol': seating,
  'Closing.sol': closing,
  'Records.sol': records,
  'Transfers.sol': transfers,
  'Turnout.sol': turnout,
  'Waitlist.sol': waitlist,
}).flatMap(([file, rows]) =>
  rows.map(([name, from, to]) => ({ file: `contracts/src/${file}`, name, from, to })),
)

export function applyFault(source: string, { file, name, from, to }: Fault): string {
  const parts = source.split(from)
  if (parts.length !== 2) {
    throw new Error(`The fault "${name}" fits ${parts.length - 1} places in ${file}, not one.`)
  }
  return parts.join(to)
}
