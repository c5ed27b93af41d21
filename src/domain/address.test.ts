import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readAddress, wrongChain } from './address.ts'
import { parseAddress } from './hex.ts'

const WRITTEN = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const A = WRITTEN.toLowerCase()
const TOKEN = `0x${'70'.repeat(20)}`
const HASH = `${WRITTEN}${'c4'.repeat(12)}`
const base = { id: 8453, name: 'Base', explorerUrl: 'https://basescan.org' }

describe('an address', () => {
  test.each([
    ['@', undefined],
    [' "@" ', undefined],
    ['„@“', undefined],
    ['="@"', undefined],
    ['<@>,', undefined],
    ['`@`.', undefined],
    ['\u202a\u200b@\u2069\ufe0f\u00a0\r\n', undefined],
    ['Wallet:@', undefined],
    ['My address is @, thanks', undefined],
    ['ethereum:@', undefined],
    ['ethereum:pay-@?value=1e18', undefined],
    [`ethereum:@?contractAddress=${TOKEN}&decimal=6`, undefined],
    ['eip155:0:@', undefined],
    [`https://debank.com/profile/@?ref=${TOKEN}`, undefined],
    ['https://turnout.example/#/accounts/@?tab=past', undefined],
    ['eth:@', 1],
    ['ETH: @', 1],
    ['base:@', 8453],
    ['arb1:@', 42161],
    ['basesep:@', 84532],
    ['ethereum:@@8453', 8453],
    ['ethereum:@@0x2105?value=1', 8453],
    [`ethereum:${TOKEN}@10/transfer?address=@&uint256=1e6`, 10],
    [`ethereum:${TOKEN}/transfer?uint256=1&amp;address=@`, undefined],
    [`https://metamask.app.link/send/${TOKEN}@137/transfer?address=@`, 137],
    [`https://link.trustwallet.com/send?asset=c60_t${TOKEN}&address=@`, 1],
    ['eip155:42161:@', 42161],
    ['did:pkh:eip155:1:@', 1],
    [`${WRITTEN}@eip155:10`, 10],
    ['https://etherscan.io/address/@#tokentxns', 1],
    ['www.basescan.org/address/@/', 8453],
    ['https://sepolia.basescan.org/address/@', 84532],
    ['https://base.blockscout.com/address/@?tab=txs', 8453],
    ['https://blockchair.com/ethereum/address/@', 1],
    [`https://basescan.org/token/${TOKEN}?a=@`, 8453],
    ['[@](https://arbiscan.io/address/@)', 42161],
    ['https://app.safe.global/home?safe=oeth:@', 10],
    [`https://app.safe.global/transactions/tx?id=multisig_${HASH}&safe=base%3A@`, 8453],
    ['https://gnosis-safe.io/app/gno:@/balances', 100],
  ])('is read from %j, on chain %s', (form, id) => {
    const reading = readAddress(form.replace(/(?<![@0d])@/g, WRITTEN))
    expect([reading.address, reading.chain?.id]).toEqual([A, id])
  })

  test.each([
    WRITTEN.slice(2),
    WRITTEN.toUpperCase(),
    WRITTEN.replace('x', '×'),
    WRITTEN.replace(/.{4}(?=(.{4})*$)/g, ' $&'),
    WRITTEN.replace(/.{30}/, '$&\u00ad\n'),
    WRITTEN.replace(/./g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0)),
  ])('is read when respelt as %j', (text) => {
    expect(readAddress(text).address).toBe(A)
  })

  test.each([' Ann.ETH', 'ethereum:ann.eth@1', 'https://app.ens.domains/ann.eth'])(
    'is left to ENS in %j',
    (text) => expect(readAddress(text).name).toBe('ann.eth'),
  )

  test.each([
    [HASH, 'transaction hash'],
    [`https://etherscan.io/tx/${HASH}`, 'transaction hash'],
    [`${WRITTEN}\n${HASH.slice(-24)}`, 'transaction hash'],
    [`Paid in ${WRITTEN}\u200b${HASH.slice(-24)}`, 'transaction hash'],
    [`0x${'0'.repeat(24)}${A.slice(2)}`, 'this has 64'],
    [HASH.slice(2), 'Enter an address'],
    [`${WRITTEN}…`, 'abbreviated'],
    ['eth:0x5aAe...eAed', 'abbreviated'],
    ['0x5aAe...eAed', 'abbreviated'],
    [A.slice(0, -1), 'this has 39'],
    [`${A} ${TOKEN}`, 'more than one'],
    [`https://etherscan.io/token/${TOKEN}`, 'not to a wallet'],
    [`ethereum:${TOKEN}@1/transfer?uint256=1`, 'not to a wallet'],
    [`ethereum:${TOKEN}/transfer?address=${HASH}`, 'not to a wallet'],
    [`ethereum:${TOKEN}/approve?address=${A}`, 'not to a wallet'],
    ['https://example.org/page', 'Enter an address'],
    ['ann@example.org', 'Enter an address'],
  ])('is not read from %j', (text, cause) => {
    expect(readAddress(text)).toEqual({ problem: expect.stringContaining(cause) })
  })

  test('is never cut out of a longer run of hex digits', () => {
    const longer = fc.stringMatching(/^0x[0-9a-f]{41,130}$/)
    const before = fc.constantFrom('', 'eth:', 'ethereum:', 'https://etherscan.io/address/', '?a=')
    const property = fc.property(before, longer, (start, hex) => {
      expect(readAddress(start + hex).address).toBeUndefined()
    })
    fc.assert(property, { seed: 3770 })
  })

  test.each([
    `ethereum:${TOKEN}/transfer?address=${A}`,
    `https://basescan.org/token/${TOKEN}?a=${A}`,
    `eip155:8453/erc20:${TOKEN}`,
    `base:${TOKEN}`,
  ])('of a token is read from %j', (text) => {
    expect(readAddress(text, 'token').address).toBe(TOKEN)
  })

  test('takes no money if it is marked for another chain, or an unknown one', () => {
    const refusal = (text, chain = base) => wrongChain(readAddress(text), chain)
    expect(refusal(`eth:${A}`)).toMatch(/marked for Ethereum, .* Base\./)
    expect(refusal(`ethereum:${A}@999`)).toContain('chain 999')
    expect(refusal(`zora:${A}`)).toContain('“zora”')
    expect(refusal(`https://ftmscan.com/address/${A}`)).toContain('“ftmscan.com”')
    for (const text of [A, `base:${A}`, `ethereum:${A}`, `eip155:8453:${A}`]) {
      expect(refusal(text)).toBeUndefined()
    }
    const zora = { id: 7777777, name: 'Zora', explorerUrl: 'https://explorer.zora.energy' }
    expect(refusal(`zora:${A}`, zora)).toBeUndefined()
    expect(refusal(`${zora.explorerUrl}/address/${A}`, zora)).toBeUndefined()
  })

  test('in configuration stays bare', () => {
    expect([`eth:${A}`, `"${A}"`, A.slice(2)].map(parseAddress)).toEqual(Array(3).fill(undefined))
  })
})
