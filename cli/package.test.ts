import { execSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { fromRoot, root } from '../scripts/lib/root.ts'
import { runTurnout, scratchDir, startTurnout } from './test/turnout.ts'

test('the packed command runs outside the checkout, with its declared dependencies alone', async () => {
  const folder = scratchDir()
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, { cwd: root })
  execSync('tar -xf turnout-*.tgz', { cwd: folder })
  const { bin, dependencies } = JSON.parse(readFileSync(join(folder, 'package/package.json')))
  // In place of an install, which would need the registry.
  const anvil = `@foundry-rs/anvil-${process.platform}-${process.arch.replace('x64', 'amd64')}`
  for (const name of [...Object.keys(dependencies), anvil]) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(fromRoot('node_modules', name), link)
  }

  const options = { bin: join(folder, 'package', bin.turnout), cwd: folder }
  const stack = await startTurnout(join(folder, 'data'), ['--no-demo', '--examples'], options)
  onTestFinished(() => stack.stop())
  const { appUrl, rpcUrl, subgraphUrl, contract } = stack.addresses
  expect(await (await fetch(appUrl)).text()).toContain('<title>Turnout</title>')
  expect(await (await fetch(`${subgraphUrl}/graphql`)).text()).toMatch(/graphiql/i)
  const flags = ['--chain', '31337', '--rpc', rpcUrl, '--query-url', subgraphUrl, '--yes']
  const deployed = { code: 0, output: expect.stringContaining(contract) }
  expect(await runTurnout(['deploy', ...flags], options)).toEqual(deployed)
})
