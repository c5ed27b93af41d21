import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { expect, onTestFinished, test } from 'vitest'
import { register } from '../commands/deploy.ts'
import { problems } from '../test/doctor.ts'
import { KEY, PAYER, readJson, startOtherChain } from '../test/other-chain.ts'
import { contents, LOGO, watchFiles } from '../test/site-files.ts'
import { runTurnout, scratchDir } from '../test/turnout.ts'
import { flagNames } from './flags.ts'
import { flagsToRemember, recallFlags } from './recall.ts'
import { readExistingConfig } from './site.ts'
import { withReportedUrl } from './subgraph-urls.ts'

const [SPAM, MISTAKE] = ['a', 'b'].map((digit) => `0x${digit.repeat(64)}`)
const SECRET = 'secret0123456789abcdef0123456789'

test('deploying again repeats the flags, keeps the organiser’s edits, and says what changes', async () => {
  const chain = await startOtherChain(777)
  onTestFinished(chain.close)
  const [out, logo] = [scratchDir(), join(scratchDir(), 'mark')]
  const site = join(out, 'site')
  const again = (...flags) => runTurnout(['deploy', '--out', out, '--yes', ...flags])
  writeFileSync(logo, LOGO)
  const first = await chain.deploy(out, [
    ...['--yes', '--name', 'club', '--site-name', 'Chess Club', '--logo', logo, '--accent', 'F80'],
    ...['--site-url', 'https://club.example/chess/index.html#/', '--headline', 'Come and play'],
    ...['--host', PAYER, '--hide', `https://club.example/e/${SPAM}/`],
    ...['--cause', `Books = fun=${PAYER}`, '--ens-rpc', `https://ens.example/${SECRET}`],
  ])
  expect(first.code, first.output).toBe(0)
  const config = readJson(site, 'config.json')
  expect(config.site).toEqual({
    name: 'Chess Club',
    url: 'https://club.example/chess/',
    headline: 'Come and play',
    logo: 'logo.svg',
    accent: '#ff8800',
    hosts: [PAYER],
    hiddenEvents: [SPAM],
    causes: [{ name: 'Books = fun', address: PAYER }],
  })
  const record = readFileSync(join(out, 'deployment.json'), 'utf8')
  expect(record).not.toMatch(new RegExp(`${SECRET}|${KEY.slice(2)}`))

  const edited = {
    ...config,
    chain: { ...config.chain, name: 'Our chain' },
    subgraphUrls: [...config.subgraphUrls, ...config.subgraphUrls.map((url) => `${url}?2`)],
    site: { ...config.site, headline: undefined, name: 'Rook Club', hiddenevent: [] },
    note: { mine: true },
  }
  const theirs = { CNAME: 'club.example', _headers: '/*', 'config.json': JSON.stringify(edited) }
  for (const [name, text] of Object.entries(theirs)) writeFileSync(join(site, name), text)
  const repeated = await again()
  expect(repeated.output).toMatch(
    /Subgraph +deploy "club".*Changes +write .*index\.html.*Keeps +CNAME, _headers/s,
  )
  expect(contents(site)).toMatchObject(theirs)
  expect(contents(site)['index.html']).toContain('<title>Rook Club</title>')
  const findings = await problems(site)
  expect(findings).toMatch(/unknown key, "site\.hiddenevent".*Did you mean "hiddenEvents"/)
  expect(findings.match(/unknown key/g)).toHaveLength(2)

  const changed = watchFiles(site)
  const third = await again('--hide', MISTAKE, '--notify', 'https://mail.example')
  expect(third.output).toContain('notifyUrl: none → "https://mail.example"')
  expect(changed()).toEqual(['config.json'])
  expect(readJson(site, 'config.json')).toEqual({
    ...edited,
    notifyUrl: 'https://mail.example',
    site: { ...edited.site, hiddenEvents: [SPAM, MISTAKE] },
  })

  writeFileSync(join(site, 'config.json'), '{"version": 1,}')
  expect(() => readExistingConfig(site, 777)).toThrow(/not valid JSON.*Mend/s)

  // As in a new clone, which has only the record.
  rmSync(site, { recursive: true })
  expect(await again('--ens-rpc', 'https://ens.example')).toMatchObject({ code: 0 })
  const { hiddenevent: _, ...remembered } = edited.site
  expect(readJson(site, 'config.json').site).toEqual({
    ...remembered,
    hiddenEvents: [SPAM, MISTAKE],
  })
  expect(existsSync(join(site, 'logo.svg'))).toBe(true)
})

function deployCommand() {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} })
  register(program)
  return program.commands[0]
}

test('every flag is remembered, but those of one run and those that the record has anyway', () => {
  const names = new Set(deployCommand().options.map((option) => option.attributeName()))
  const others = ['chain', 'contract', 'startBlock', 'out', 'dryRun', 'yes']
  expect([...names].sort()).toEqual([...flagNames, ...others].sort())
})

test.each([
  ['--accent', 'teal', 'a colour in hex'],
  ['--hide', '7', "an event's link"],
  ['--cause', PAYER, 'NAME=ADDRESS'],
  ['--cause', `Nobody=0x${'0'.repeat(40)}`, 'zero address'],
  ['--site-name', ' ', 'blank'],
])('%s %s is refused', (flag, value, reason) => {
  expect(() => deployCommand().parseOptions([flag, value])).toThrow(reason)
})

const out = 'nowhere'
const node = { graphNode: 'https://admin.example', ipfs: 'https://ipfs.example' }
const config = {
  chain: { rpcUrls: ['https://a.example', 'https://b.example'], nativeCurrency: {} },
  subgraphUrls: ['https://edited.example'],
  tokens: [],
  site: { name: 'In config.json' },
}
const after = (flags) => {
  const record = { version: 1, chainId: 777 }
  return { ...record, ...flagsToRemember({ out, ...flags }, flags, record) }
}
const recall = (earlier, given = {}, site = config) =>
  recallFlags({ out, ...given }, { record: { ...after(earlier), unapplied: [] }, config: site })

test('the flags of a run that stopped half-way win over the config.json that it did not write', () => {
  const record = after({ siteName: 'New' })
  expect(recallFlags({ out }, { record, config }).siteName).toBe('New')
  const indexedInBrowser = { ...config, subgraphUrls: [] }
  expect(recallFlags({ out }, { record: after(node), config: indexedInBrowser })).toMatchObject(
    node,
  )
  expect(recall({ siteName: 'New' }).siteName).toBe('In config.json')
})

test('what may hold a key comes from config.json, or is asked for again', () => {
  const keyed = `https://node.example/${SECRET}`
  const flags = { rpc: keyed, siteRpc: [keyed], paymasterContext: { key: SECRET } }
  expect(JSON.stringify(after(flags))).not.toContain(SECRET)
  expect(recall(flags).siteRpc).toEqual(config.chain.rpcUrls)
  expect(() => recall(flags, {}, null)).toThrow('Give --site-rpc and --paymaster-context again')
  expect(() => recall({ ...node, graphNode: keyed })).toThrow('Give --graph-node again')
})

test('the site’s node follows --rpc only where it came from that flag', () => {
  const rpc = 'https://c.example'
  expect(recall({ rpc: 'https://a.example' }, { rpc }).siteRpc).toEqual([rpc, 'https://b.example'])
  expect(recall({ rpc: 'https://d.example' }, { rpc }).siteRpc).toEqual(config.chain.rpcUrls)
})

test('a new place for the subgraph replaces the remembered one', () => {
  const queryUrl = ['https://query.example']
  const moved = recall({ ...node, queryUrl }, { studio: 'events' })
  expect([moved.graphNode, moved.ipfs, moved.queryUrl]).toEqual([undefined, undefined, undefined])
  expect(recall({ studio: 'events' }, node).studio).toBeUndefined()
  expect(recall({ studio: 'events' }, { queryUrl }).studio).toBe('events')
  expect(recall({ studio: 'events' }, { chain: 777, queryUrl }).studio).toBeUndefined()
  expect(recall(node, {}, { ...config, subgraphUrls: [] }).graphNode).toBeUndefined()
  expect(recall({ ...node, queryUrl }).queryUrl).toEqual(config.subgraphUrls)
})

test.each([
  ['a', 'b', 'a', 'b'],
  ['x a', 'b', 'a', 'x b'],
  ['x', 'a', 'a', 'x'],
  ['x', 'b', 'a', 'b x'],
])('the endpoints "%s" and a report of %s, once %s, give "%s"', (urls, reported, earlier, next) => {
  const at = (names) => names.split(' ').map((name) => `https://${name}.example`)
  expect(withReportedUrl(at(urls), ...at(reported), ...at(earlier))).toEqual(at(next))
})
