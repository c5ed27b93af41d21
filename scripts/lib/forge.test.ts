import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { npm } from './exec.ts'
import { fromRoot } from './root.ts'

/** Runs `npm test` on a Solidity suite of one test, whose committed gas figure is 100. */
function npmTestWith(body: string) {
  const folder = mkdtempSync(fromRoot('.cache/forge-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const env = {}
  for (const setting of ['SRC', 'TEST', 'SCRIPT', 'OUT', 'CACHE_PATH', 'SNAPSHOTS']) {
    env[`FOUNDRY_${setting}`] = join(folder, setting)
    mkdirSync(join(folder, setting))
  }
  writeFileSync(join(folder, 'SNAPSHOTS/gas.json'), '{"rsvp":"100"}')
  writeFileSync(
    join(folder, 'TEST/Only.t.sol'),
    `import {vm} from "contracts/test/support/Vm.sol";
    contract OnlyTest { function test_it() public { ${body} } }`,
  )
  env.FOUNDRY_TEST_FAILURES_FILE = join(folder, 'failures')
  return npm(['test', '--', 'contracts'], { env, quiet: true })
}

test('npm test passes with a passing Solidity test', async () => {
  await expect(npmTestWith('vm.snapshotValue("gas", "rsvp", 100);')).resolves.toBeUndefined()
})

test('a failing Solidity test fails npm test', async () => {
  await expect(npmTestWith('vm.assertEq(uint256(1), 2);')).rejects.toThrow(
    /assertion failed: 1 != 2[\s\S]*FAIL {2}contracts/,
  )
})

test('a gas figure that differs from the snapshot fails npm test', async () => {
  await expect(npmTestWith('vm.snapshotValue("gas", "rsvp", 101);')).rejects.toThrow(
    /rsvp.*100.*101[\s\S]*FAIL {2}contracts/,
  )
})
