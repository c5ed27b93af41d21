import { parseEther, toHex } from 'viem'
import { entryPoint08Abi, entryPoint08Address } from 'viem/account-abstraction'
import { mnemonicToAccount } from 'viem/accounts'
import { button, dialog, field } from './pages/manage.ts'
import { type Phone, test } from './pages/phone.ts'
import { going, openEvent, registration, tray } from './pages/rsvp.ts'
import { createFormEvent } from './support/forms.ts'
import { type Chain, expect, expectAccessible, screenshots } from './support/index.ts'
import { expectHoldsLargeText } from './support/looks.ts'

const JARGON = /wallet|\bgas\b|chain|\bmined|\bindexed|transaction|network’s fee/i

/** Returns what a sighted guest has read from now on, apart from the demo toolbar and the network's name. */
async function recordWords({ page }: Phone): Promise<() => Promise<string>> {
  await page.evaluate(() => {
    const lines = new Set<string>()
    const read = () => {
      for (const part of document.querySelectorAll<HTMLElement>(
        'header, main, footer, dialog, [aria-live]',
      )) {
        // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts
        for (const line of part.innerText.split('\n')) lines.add(line)
      }
    }
    new MutationObserver(read).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    })
    read()
    Object.assign(window, { lines })
  })
  return async () =>
    (await page.evaluate(() => [...window.lines].join('\n'))).replaceAll('Local chain', '')
}

test('four presses and one prompt lead from a link to a ticket, and the account is never lost', async ({
  newPhone,
  chain,
}) => {
  const event = await createFormEvent(chain)
  const phone = await newPhone()
  const { page } = phone
  await page.addInitScript(() => {
    const shared: string[] = []
    Object.assign(window, { shared })
    navigator.canShare = (data) => !!data?.files
    navigator.share = async (data) => void shared.push(...data!.files!.map(({ type }) => type))
  })
  await openEvent(page, event)
  const words = await recordWords(phone)
  await phone.press(/^RSVP$/)
  await screenshots(page, 'passkey-rsvp')
  await expectAccessible(page)
  await phone.press('RSVP with a passkey')
  await expect(dialog(page)).toContainText('Add 0.01 ETH for the deposit')
  await phone.press('Get play money')
  await phone.press('Get your ticket')
  await expect(page.getByRole('img', { name: /^QR ticket/ })).toBeVisible()
  expect(phone.prompts).toBe(1)
  expect(await words()).toContain('You are going.')
  expect(await words()).not.toMatch(JARGON)

  await phone.press('Save as image')
  await phone.press('Close')
  await phone.press('Add to calendar')
  expect(await page.evaluate(() => window.shared)).toEqual(['image/png', 'text/calendar'])

  const address = await phone.address()
  await phone.press('Account menu')
  await phone.press('Show recovery phrase')
  const phrase = await phone.recoveryPhrase()
  await screenshots(page, 'recovery-phrase')
  await expectAccessible(page)
  const inAnyWallet = mnemonicToAccount(phrase)
  expect(inAnyWallet.address.toLowerCase()).toBe(address)
  const stored = await phone.storage()
  expect(stored).toContain(`turnout:account:v1:any:${address}`)
  expect(stored).not.toContain(phrase)
  expect(stored).not.toContain(toHex(inAnyWallet.getHdKey().privateKey!).slice(2))

  await phone.clearStorage()
  expect(await phone.signIn('Sign in with a passkey')).toBe(address)
  await expect(going(page)).toBeVisible()
  await phone.clearStorage()
  expect(await phone.signIn('Create a passkey')).not.toBe(address)
  expect(await phone.passkeyCount()).toBe(2)

  await phone.clearStorage()
  await phone.press('Sign in or connect')
  await phone.press('Use a recovery phrase')
  await field(page, 'Recovery phrase').fill(phrase.replace(/^\w+/, 'turnoutt'))
  await phone.press('Restore')
  await expect(page.getByText('Word 1 is not one')).toBeVisible()
  await screenshots(page, 'restore')
  await field(page, 'Recovery phrase').fill(phrase.toUpperCase())
  await phone.press('Restore')
  await phone.press('Cancel RSVP')
  await phone.press('Give up seat')
  await expect(tray(page)).toContainText('You have left, with a full refund.')
  expect(await chain.balance(address)).toBe(event.deposit)
})

test('with no PRF and no sponsor, a key on the device pays its own fees', async ({
  newPhone,
  chain,
  site,
}) => {
  site.configure({ sponsor: undefined })
  const event = await chain.createEvent({ token: chain.dollar })
  const phone = await newPhone({ hasPrf: false })
  const { page } = phone
  await openEvent(page, event)
  await phone.press(/^RSVP$/)
  await phone.press('RSVP with a passkey')
  await expect(dialog(page)).toContainText('lack the feature that an account needs')
  await screenshots(page, 'no-prf')
  await phone.press('Keep a key on this device')
  await expect(dialog(page)).toContainText('clearing this browser’s data loses the account')
  // It switches the virtual authenticator off, which this test no longer needs.
  await expectHoldsLargeText(page, 'add-money')
  await phone.press('Show recovery phrase')
  const address = mnemonicToAccount(await phone.recoveryPhrase()).address
  await phone.press('I have saved them')
  await expect(button(page, 'Show recovery phrase')).toBeHidden()
  await phone.press('Get play money')
  await expect(dialog(page)).toContainText(/Add [\d.]+ ETH for the network’s fee/)

  const later = { start: event.start + 60, end: event.end + 60, cutoff: event.cutoff }
  await chain.write(event.host, 'reschedule', [event.id, later])
  await expect(dialog(page)).toContainText('The terms changed while you waited')
  await phone.press('Confirm RSVP')
  await phone.press('Get play money')
  await expect(going(page)).toBeVisible()
  expect(await chain.balance(address, chain.dollar)).toBe(0n)

  await phone.press('Account menu')
  await phone.press('Sign out')
  await page.reload()
  expect(await phone.signIn('Continue as 0x')).toBe(address.toLowerCase())
  const elsewhere = await chain.account({ balance: 0n })
  const before = await chain.balance(address)
  const block = await chain.blockNumber()
  await page.goto(`/#/accounts/${address}`)
  await phone.press('Send ETH')
  await field(page, 'Send to').fill(elsewhere.address)
  await expect(field(page, 'Amount')).not.toHaveValue('')
  const amount = parseEther(await field(page, 'Amount').inputValue())
  await phone.press('Send the money')
  await expect(dialog(page)).toBeHidden()
  expect(await chain.balance(elsewhere)).toBe(amount)
  expect(await chain.balance(address)).toBe(
    before - amount - (await chain.gasSpent(address, block)),
  )
})

async function fundedPhone(phone: Phone, chain: Chain): Promise<`0x${string}`> {
  await phone.page.goto('/')
  const address = await phone.signIn('Create a passkey')
  await chain.rpc('anvil_setBalance', [address, toHex(parseEther('10'))])
  return address
}

test('a sponsor that is down, refuses or has no money says so, and one’s own fee serves', async ({
  newPhone,
  chain,
  sponsor,
}) => {
  const event = await chain.createEvent()
  const phone = await newPhone()
  const { page } = phone
  const address = await fundedPhone(phone, chain)
  await openEvent(page, event)
  const faults = [
    [() => sponsor.down('bundler'), 'cannot be reached'],
    [() => sponsor.refuse(), 'has declined to pay'],
    [() => sponsor.drain(), 'has run out of money'],
  ] as const
  for (const [index, [fault, sentence]] of faults.entries()) {
    await sponsor.restore()
    await fault()
    await phone.press(/^RSVP$/)
    await phone.press('Confirm RSVP')
    await expect(page.getByRole('dialog', { name: 'Pay the fee yourself?' })).toContainText(
      sentence,
    )
    if (index === faults.length - 1) break
    await phone.press('Not now')
    await expect(tray(page)).toContainText(sentence)
  }
  await screenshots(page, 'own-fee')
  const block = await chain.blockNumber()
  await phone.press('Pay the fee myself')
  await expect(going(page)).toBeVisible()
  expect(sponsor.operations.filter(({ hash }) => hash)).toEqual([])
  expect(await chain.balance(address)).toBe(
    parseEther('10') - event.deposit - (await chain.gasSpent(address, block)),
  )

  await sponsor.restore()
  sponsor.swallowAnswers()
  await phone.press('Cancel RSVP')
  await phone.press('Give up seat')
  await expect(registration(page)).toContainText('Save your seat')
  await expect(tray(page)).toContainText('You have left')
  expect(sponsor.operations.filter(({ hash }) => hash)).toHaveLength(1)
})

test('a payment that a bundler sat on cannot go through once its sender has paid the fee instead', async ({
  newPhone,
  chain,
  sponsor,
}) => {
  const phone = await newPhone()
  const { page } = phone
  const address = await fundedPhone(phone, chain)
  const payee = await chain.account({ balance: 0n })
  await page.goto(`/#/accounts/${address}`)
  await phone.press('Send ETH')
  await field(page, 'Send to').fill(payee.address)
  await field(page, 'Amount').fill('1')

  let withheld: unknown
  await page.route(sponsor.urls.bundlerUrl, (route) => {
    if (!route.request().postData()?.includes('eth_sendUserOperation')) return route.continue()
    withheld = route.request().postDataJSON()
    return route.abort()
  })
  await phone.press('Send the money')
  await expect(dialog(page)).toContainText('Sent.')
  await page.clock.setSystemTime(Date.now() + 60_000)
  await expect(dialog(page)).toContainText('It has not gone through yet')

  sponsor.down()
  await phone.press('Send the money')
  await phone.press('Pay the fee myself')
  await expect(dialog(page)).toHaveCount(0)
  await sponsor.restore()
  const late = await page.request.post(sponsor.urls.bundlerUrl, { data: withheld })
  expect(await late.json()).toHaveProperty('error')
  expect(await chain.balance(payee)).toBe(parseEther('1'))
  const operation = sponsor.operations.at(-1)!.operation
  const getNonce = {
    abi: entryPoint08Abi,
    address: entryPoint08Address,
    functionName: 'getNonce',
  } as const
  const nonce = await chain.client.readContract({
    ...getNonce,
    args: [address, BigInt(operation.nonce) >> 64n],
  })
  expect(nonce).toBe(BigInt(operation.nonce) + 1n)
})

test('an operation whose call fails in its block is not taken for a seat', {
  tag: '@local-bundler',
}, async ({ newPhone, chain, sponsor }) => {
  const event = await chain.createEvent()
  const phone = await newPhone()
  const address = await fundedPhone(phone, chain)
  await openEvent(phone.page, event)
  await chain.automine(false)
  await phone.press(/^RSVP$/)
  await phone.press('Confirm RSVP')
  await expect.poll(() => sponsor.operations).toHaveLength(1)
  await chain.rpc('evm_setNextBlockTimestamp', [event.start])
  await chain.mine()
  await expect(tray(phone.page)).toContainText('It no longer applied when its turn came')
  await expect(going(phone.page)).toBeHidden()
  expect(await chain.balance(address)).toBe(parseEther('10'))
})
