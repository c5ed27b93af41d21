/** A one-line mistake in `contracts/src`. `from` must occur exactly once in its file. */
export interface Fault {
  file: string
  name: string
  from: string
  to: string
}

type Row = [name: string, from: string, to: string]

const joining: Row[] = [
  [
    'RSVP stays open at the start',
    '>= e.start) revert EventStarted(e.start);\n        Guest',
    '> e.start) revert EventStarted(e.start);\n        Guest',
  ],
  ['a guest can join twice', 'guest.status != GuestStatus.None', 'false'],
  ['one seat too many', 'return e.seats < e.capacity', 'return e.seats <= e.capacity'],
  ['a newcomer jumps the queue', '(e.waiting == 0 || block.timestamp >= e.cutoff)', 'true'],
  ['a guest after a reschedule is excused', 'guest.revision = e.revision;', ''],
  ['a token event takes the native coin', 'e.hasToken ? e.token : ', ''],
  ['joining takes no deposit', 'entry.note);\n        _takeDeposit(e);', 'entry.note);\n'],
  ['joining drops the note', '_logNote(id, entry.note);', ''],
  [
    'a closed event can be joined',
    '_openEvent(id);\n        if (entry',
    '_knownEvent(id);\n        if (entry',
  ],
  ['joining ignores changed terms', 'entry.revision != e.revision', 'entry.revision > e.revision'],
  ['a guest who will not wait is queued', 'else if (entry.mayWait)', 'else if (true)'],
  ['rsvp gets round an invitation', 'e.access != Access.Open', 'e.access == Access.Approval'],
  ['rsvp gets round approval', 'e.access != Access.Open', 'e.access == Access.Invitation'],
  ['an invitation needs no pass', 'e.access == Access.Invitation', 'false'],
  ['any key signs a pass', ' || signer != e.invitation', ''],
  ['an empty pass opens a zero invitation', 'failure != ECDSA.RecoverError.NoError || ', ''],
  ['a pass does not name its guest', 'address(this), id, guest)', 'address(this), id)'],
  ['a pass does not name its event', 'address(this), id, guest)', 'address(this), guest)'],
  ['a pass does not name its contract', 'block.chainid, address(this), ', 'block.chainid, '],
  ['a pass does not name its chain', 'block.chainid, ', 'uint256(31337), '],
  ['a permit does not lock', 'private nonReentrant', 'private'],
  ['a request takes a seat', 'e.access == Access.Approval', 'false'],
  [
    'requests stay open at the start',
    '>= e.start) revert EventStarted(e.start);\n        _queue',
    '> e.start) revert EventStarted(e.start);\n        _queue',
  ],
]

const messages: Row[] = [
  ['anyone can leave a note', '_guests[id][msg.sender].status == GuestStatus.None', 'false'],
  ['a note can change after closing', '_openEvent(id);', ''],
  ['anyone can share a key', '_hostedEvent(id);', '_openEvent(id);'],
  ['anyone can announce', '_requireHost(id, _knownEvent(id));', '_knownEvent(id);'],
  ['closing ends announcements', '_knownEvent(id)', '_openEvent(id)'],
  ['a sealed announcement has no limit', ' + sealedText.length', ''],
  ['a shared key can be too long', 'sealedKey.length, 256', 'sealedKey.length, 257'],
  ["a profile's name can be too long", 'bytes(name).length, 128', 'bytes(name).length, 129'],
  ["a profile's picture can be too long", '(imageURL).length, 1024', '(imageURL).length, 1025'],
  ["a profile's link can be too long", '(link).length, 1024', '(link).length, 1025'],
  ['a profile goes to the wrong account', 'ProfileSet(msg.sender', 'ProfileSet(tx.origin'],
  ['a public name can be too long', 'publicName).length, 128', 'publicName).length, 129'],
  ['a sealed name can be too long', 'note.name.length, 256', 'note.name.length, 257'],
  ['answers can be too long', 'answers.length, 8192', 'answers.length, 8193'],
]

const seating: Row[] = [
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
  ['anyone can check in', '!_isHost(id, e) && !isDoorStaff[id][msg.sender]', 'false'],
  ['the door gets the refund', '_pay(id, e, guests[i], ', '_pay(id, e, msg.sender, '],
  ['the host gets a released deposit', '_pay(id, e, account, ', '_pay(id, e, msg.sender, '],
  ['an excused guest is counted', 'if (_isAtRisk(e, guest)) e.atRisk++;', 'e.atRisk++;'],
  ['a request is promoted unapproved', 'if (e.access == Access.Approval) return;', ''],
  [
    'anyone can admit',
    '_hostedEvent(id);\n        bool isLate',
    '_openEvent(id);\n        bool isLate',
  ],
  ['a host can jump the waitlist', '!isLate && e.access != Access.Approval', 'false'],
  ['approving waits for the cutoff', ' && e.access != Access.Approval', ''],
  ['admitting at the cutoff binds', 'isLate = block.timestamp >=', 'isLate = block.timestamp >'],
  ['admitting overfills', 'e.seats >= e.capacity', 'e.seats > e.capacity'],
  [
    'a seated guest is admitted again',
    'guest.status != GuestStatus.Waiting',
    'guest.status == GuestStatus.None',
  ],
  ['a guest admitted late forfeits', 'guest.revision = EXCUSED;', ''],
  ['a reschedule ends an excuse', 'guest.revision = EXCUSED;', 'guest.revision = e.revision + 1;'],
  ['every admitted guest is excused', 'if (isLate) {', 'if (true) {'],
  ['anyone can decline', '_hostedEvent(id);\n        for (', '_openEvent(id);\n        for ('],
  [
    'declining removes a seated guest',
    '[guests[i]].status != GuestStatus.Waiting',
    '[guests[i]].status == GuestStatus.None',
  ],
  ['declining refunds nobody', '_removeAndRefund(id, e, guests[i]);', ''],
  ['a co-host cannot check in', '!_isHost(id, e) &&', 'msg.sender != e.host &&'],
]

const closing: Row[] = [
  ['settling opens a second late', '< e.end + SETTLE_DELAY)', '<= e.end + SETTLE_DELAY)'],
  ['settling leaves the event open', 'e.status = Status.Settled;', ''],
  ['the host gets the forfeits', '_pay(id, e, e.beneficiary, ', '_pay(id, e, e.host, '],
  ['dust stays behind', '_pay(id, e, e.host, dust);', ''],
  ['a co-host who settles gets the dust', 'e.host, dust)', 'msg.sender, dust)'],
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
  ['anyone is the host', '!_isHost(id, e)', 'false'],
  ['a co-host can do nothing', ' || isCoHost[id][msg.sender]', ''],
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
  ['access is not stored', 'e.access = access;', ''],
  ['the first invitation is not stored', 'if (access == Access.Invitation)', 'if (false)'],
  ['the first sealed place is not stored', 'if (form.place.length > 0)', 'if (false)'],
  [
    'anyone can set the form',
    '_hostedEvent(id);\n        _logForm',
    '_openEvent(id);\n        _logForm',
  ],
  ['a new sealed place excuses nobody', 'placeHash == e.placeHash', 'true'],
  ['new questions excuse everyone', 'placeHash == e.placeHash', 'false'],
  ['a new sealed place is not stored', 'e.placeHash = placeHash;', ''],
  [
    'the sealed place can change after the end',
    '_requireReschedulable(id);\n        e.placeHash',
    '\n        e.placeHash',
  ],
  ['having no place counts as a move', 'form.place.length == 0 ? bytes12(0) : ', ''],
  ['questions can be too long', 'questions).length, 8192', 'questions).length, 8193'],
  ['a sealed place can be too long', 'place.length, 2048', 'place.length, 2049'],
  [
    'anyone can replace the invitation',
    '_hostedEvent(id);\n        if (e.access',
    '_openEvent(id);\n        if (e.access',
  ],
  ['any event takes an invitation', 'e.access != Access.Invitation', 'false'],
  [
    'a replaced invitation still works',
    'e.invitation = invitation;\n        e.replacements',
    '\n        e.replacements',
  ],
  ['replacements are not counted', 'e.replacements++;', ''],
  [
    'a co-host appoints co-hosts',
    'msg.sender != _knownEvent(id).host',
    '!_isHost(id, _knownEvent(id))',
  ],
  ['a co-host cannot be removed', '[account] = allowed;', '[account] = true;'],
  ['new details are not dated', 'e.detailsAt = block.timestamp.toUint40();', ''],
  [
    'the first details are not dated',
    '(terms.token, block.timestamp.toUint40())',
    '(terms.token, 0)',
  ],
  ['the form is not dated', 'e.formAt = block.timestamp.toUint40();', ''],
]

const waitlist: Row[] = [
  ['leaving breaks the queue', 'queue.nodes[node.next].previous = node.previous;', ''],
]

export const faults: Fault[] = Object.entries({
  'Joining.sol': joining,
  'Messages.sol': messages,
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
