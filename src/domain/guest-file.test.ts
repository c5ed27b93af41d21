import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { GuestFileError, MAX_FILE_BYTES, parseGuestList, readGuestFile } from './guest-file.ts'

const [A, B, C] = ['a1', 'b2', 'c3'].map((pair) => `0x${pair.repeat(20)}`)
const seeded = { seed: 5, numRuns: 300 }
const accounts = (file) => file.guests.map(({ account }) => account)
const read = async (bytes) => parseGuestList(await readGuestFile(new Blob([bytes])))

const utf16 = (text) => Buffer.from(text, 'utf16le')
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 LE without a mark': utf16,
  'UTF-16 BE without a mark': (text) => utf16(text).swap16(),
  'UTF-32': (text) => Uint32Array.from(`\uFEFF${text}`, (letter) => letter.codePointAt(0)),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
}

describe('a guest list', () => {
  test.each([
    ['one a line', `${A}\n${B}\n`],
    ['on one line', `${A}, ${B}`],
    ['between spaces', `${A} ${B}`],
    ['in capitals', `${A.toUpperCase()}\r${B}`],
    ['without 0x', `${A.slice(2)}\n${B.slice(2)}`],
    ['as a spreadsheet keeps text', `="${A}"\n'${B}`],
    ['from a chat', `1. Ann: ${A} (paid)\n2. Bo ${B}`],
    ['as JSON', JSON.stringify([A, B])],
    [
      'with a title and blank rows',
      `Guests, spring\n\nName;Wallet;Note\n;;\nAnn;${A};a,b\nBo;${B};`,
    ],
    ['with tabs and a sep line', `sep=\t\nWallet\tName\n${A}\tAnn\n${B}\tBo`],
    ['with an unquoted comma', `Name,Wallet\nLee, Ann,${A}\nBo,${B}`],
    ['with a stray quote', `Name,Wallet\n"Ann,${A}\nBo,${B}`],
    ['beside other addresses', `Referrer,Wallet\n${C},${A}\n${C},${B}`],
    ['beside a transaction hash', `Hash,Wallet\n${C}${'0'.repeat(24)},${A}\n,${B}`],
    ['as Markdown', `\`\`\`\n|Name|Wallet|\n|---|---|\n|Ann|${A}|\n|Bo|${B}|\n\`\`\``],
    ['marked with a chain', `eth:${A}\neip155:8453:${B}`],
    ['as links', `https://etherscan.io/address/${A}\nethereum:${C}@1/transfer?address=${B}`],
    ['as a sheet’s links', `"=HYPERLINK(""https://basescan.org/address/${A}"",""${A}"")"\n${B}`],
    ['under a title like an address', `0xPARC meetup\n${A}\n${B}`],
    [
      'under lines about the event',
      `Host,${C}\nEvent,${C}${C.slice(-24)}\nName,Wallet\nAnn,${A}\nBo,${B}`,
    ],
    ['whose first guest is called Host', `Name,Wallet\nHost,${A}\nBo,${B}`],
    ['whose first line speaks of a wallet', `my wallet: ${A}\n${B}`],
  ])('%s', (_, text) => {
    const file = parseGuestList(text)
    expect(accounts(file)).toEqual([A, B])
    expect(file.badRows).toEqual([])
  })

  test.each(Object.keys(ENCODINGS))('in %s', async (encoding) => {
    const file = await read(ENCODINGS[encoding](`Prénom;Adresse\r\nZoé;${A}\r\n`))
    expect(file).toMatchObject({ guests: [{ line: 2, account: A }], headings: ['Prénom, Adresse'] })
  })

  test('names each bad row by its line, and keeps the rest', () => {
    const rows = ['Name,Wallet', `"Ann\nLee",${A}`, 'Bo,', `Cy,${B.slice(0, -1)}`, '']
    rows.push(`Di,${B.slice(0, -1)}z`, 'Ed,0xb2b2…b2b2', 'Flo,1.02E+48', `Gus,${C}`, `Ann,${A}`)
    const file = parseGuestList(rows.join('\n'))
    expect(accounts(file)).toEqual([A, C])
    expect(file.repeats).toBe(1)
    expect(file.badRows.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '4 There is no address in this row.',
      '5 An address has 40 characters after 0x, and this has 39.',
      '7 An address has only 0–9 and a–f after 0x.',
      '8 This address is abbreviated.',
      '9 A spreadsheet has turned this address into a number.',
    ])
  })

  test('offers a choice between two columns of addresses', () => {
    const text = `Wallet,Friend\n${A},${C}\n${B},${C}`
    expect(parseGuestList(text).columns.map(({ label }) => label)).toEqual(['Wallet', 'Friend'])
    expect(accounts(parseGuestList(text, 1))).toEqual([C])
  })

  test.each([
    'Timestamp,Referred by,Your wallet (e.g. 0x1234...abcd)',
    'Timestamp,Referred by (0x…),Your wallet (0x…)',
    `Timestamp,Referrer’s wallet,Your wallet (e.g. ${C})`,
    `Timestamp,Referred by,"Wallet\n(${C})"`,
    'Timestamp,Referred by,ENS or address (like ann.eth or 0xAbC…)',
    'Timestamp,Referred by,0xAddress',
    'Zeitstempel,Empfohlen von,Deine Adresse (z. B. 0x12ab…)',
    '时间,推荐人,钱包地址（例：0x1234…）',
  ])('under the header %j is read from the guests’ own column', (header) => {
    const file = parseGuestList(`${header}\n1/2/2027,${C},${A}\n1/3/2027,${C},${B}\n1/4/2027,${C},`)
    expect(accounts(file)).toEqual([A, B])
    expect(file.column).toBe(2)
    expect(file.columns.map(({ index }) => index)).toEqual([1, 2])
    expect(file.badRows).toMatchObject([{ reason: 'There is no address in this row.' }])
  })

  test.each([
    ['no header', `${C},${A}\n${C},${B}`],
    ['no header, and names', `Ann,${C},${A}\nBo,,${B}`],
    ['no header, and one address a row', `Cy,${C},\nAnn,,${A}\nBo,,${B}`],
    ['an unknown language', `Kutsuja,Lompakko (0x12…ab)\n${C},${A}\n${C},${B}`],
    ['two wallets', `Old wallet,New wallet\n${C},${A}\n,${B}`],
    ['a wallet and a riddle', `Whose wallet told you?,Yours\n${C},${A}\n${C},${B}`],
  ])('with two columns of addresses and %s reads nobody until one is chosen', (_, text) => {
    const file = parseGuestList(text)
    expect(file).toMatchObject({ guests: [], column: undefined })
    expect(accounts(parseGuestList(text, file.columns[1].index))).toEqual([A, B])
  })

  test.each([
    ['the guests’ column is empty', `Referred by,Wallet\n${C},\n${C},`, []],
    ['it is spoilt', `Who told you,Wallet\n${C},1.02E+48`, []],
    ['a comma shifts a row', `Name,Referrer,Wallet\nLee, Bo,${C},\nAnn,${C},${A}`, [A]],
    ['they share a line', `${A}\nBo ${B}, referred by ${C}`, []],
    ['they share a cell', `${A}\nBo ${B} (referred by ${C})`, [A]],
    ['spaces part the columns', `Wallet Referrer\n${A}\n${B} ${C}`, [A]],
    ['it is JSON', JSON.stringify([{ wallet: A, referrer: C }], null, 1), [A]],
  ])('never gives the referrer when %s', (_, text, guests) => {
    expect(accounts(parseGuestList(text))).toEqual(guests)
  })

  test('names a first row that is spoilt, and takes it for no header', () => {
    for (const cell of ['0xb2b2…b2b2', `eth:${B.slice(0, -1)}`, `${B}${C.slice(-24)}`]) {
      expect(parseGuestList(`Bo,${cell}\nAnn,${A}`).badRows).toMatchObject([{ line: 1 }])
    }
  })

  test('keeps ENS names for looking up, but no email address', () => {
    const file = parseGuestList('Example.ETH\nsomeone@example.eth')
    expect(accounts(file)).toEqual(['example.eth'])
    expect(file.badRows).toMatchObject([{ line: 2 }])
  })

  test.each([
    ['', 'empty'],
    ['Name\nAnn', 'no address'],
    ['PK\x03\x04', 'Save the sheet as CSV'],
    ['\n'.repeat(400_000), 'more than 300,000 lines'],
  ])('that is none is refused with the cause (%#)', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause)
  })

  test('past 5 MB is refused unread', async () => {
    const unreadable = { size: MAX_FILE_BYTES + 1 }
    await expect(readGuestFile(unreadable)).rejects.toThrow('5.1 MB, and the limit is 5 MB')
  })

  test('gives the same guests however the sheet was saved', async () => {
    const address = fc
      .uint8Array({ minLength: 20, maxLength: 20 })
      .map((bytes) => `0x${Buffer.from(bytes).toString('hex')}`)
    const sheet = fc.record({
      guests: fc.uniqueArray(address, { minLength: 1 }),
      note: fc.string({ unit: fc.constantFrom(...'aé ,;"\t\n') }),
      top: fc.constantFrom('', 'Guests\n', 'Spring party, 2027\n\n'),
      hasHeader: fc.boolean(),
      column: fc.nat(2),
      delimiter: fc.constantFrom(',', ';', '\t'),
      newline: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
      encode: fc.constantFrom(...Object.values(ENCODINGS)),
    })
    const property = fc.asyncProperty(sheet, async ({ guests, note, top, hasHeader, ...form }) => {
      const row = (other, cell) =>
        [other, other].toSpliced(form.column, 0, cell).join(form.delimiter)
      const rows = guests.map((guest) => row(`"${note.replaceAll('"', '""')}"`, guest))
      if (hasHeader) rows.unshift(row('Note', 'Wallet'))
      const file = await read(form.encode(top + rows.join(form.newline)))
      expect(accounts(file)).toEqual(guests)
      expect(file.badRows).toEqual([])
    })
    await fc.assert(property, seeded)
  })

  test('of any bytes is a clear error, or only addresses that stand in it', async () => {
    const pieces = fc.string({ unit: fc.constantFrom(A, B, '0x', 'a1', ...',;"\n\t \0é') })
    const property = fc.asyncProperty(fc.oneof(pieces, fc.uint8Array()), async (bytes) => {
      const file = await read(bytes).catch(
        (error) => void expect(error).toBeInstanceOf(GuestFileError),
      )
      for (const { account } of file?.guests ?? []) expect(bytes).toContain(account.slice(2))
    })
    await fc.assert(property, seeded)
  })

  // Quadratic work on any of these would run for hours, and so into the test's timeout.
  test.each(['"', ',', '0x', 'a', ' ', '"a" ', '",', `${A},`])('of 1 MB of %j ends', (unit) => {
    const text = `${B}\n${unit.repeat(2 ** 20 / unit.length)}`
    expect(accounts(parseGuestList(text))).toContain(B)
  })
})

test('an export is read by its addresses, though a guest’s name is an account too', () => {
  const [guest, other] = [
    '0x70997970c51812dc3a010c7d01b50e0d17dc79c8',
    '0x3c44cdddb6a900fa2b585dd299e03d12fa4293bc',
  ]
  const { guests } = parseGuestList(`NAME,ADDRESS,WAITLIST POSITION\n${other},${guest},\n`)
  expect(guests.map(({ account }) => account)).toEqual([guest])
})
