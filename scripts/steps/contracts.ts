import { mkdirSync, writeFileSync } from 'node:fs'
import { fromRoot } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import type { Step } from '../lib/step.ts'

function writeJson(name: string, value: unknown): void {
  writeFileSync(fromRoot('dist/contracts', name), JSON.stringify(value))
}

export const step: Step = {
  name: 'contracts',
  label: 'Compiling the contract',
  needs: [],
  inputs: ['contracts/src/**', 'contracts/demo/**', 'scripts/lib/solidity.ts'],
  outputs: ['dist/contracts/Turnout.json', 'src/generated/abi.ts'],
  async run() {
    // Paris has no PUSH0, MCOPY or transient storage, so one bytecode runs on every EVM chain.
    const turnout = compileSolidity(['contracts/src/Turnout.sol'], 'paris')
    const demo = compileSolidity(
      ['contracts/demo/DemoDollar.sol', 'contracts/demo/DemoPaymaster.sol'],
      'cancun',
    )
    const { Turnout } = turnout.artifacts
    const { DemoDollar, DemoPaymaster } = demo.artifacts

    mkdirSync(fromRoot('dist/contracts'), { recursive: true })
    writeJson('Turnout.json', { ...Turnout, compilerVersion: turnout.compilerVersion })
    writeJson('Turnout.input.json', turnout.input)
    writeJson('DemoDollar.json', DemoDollar)
    writeJson('DemoPaymaster.json', DemoPaymaster)

    mkdirSync(fromRoot('src/generated'), { recursive: true })
    writeFileSync(
      fromRoot('src/generated/abi.ts'),
      `export const turnoutAbi = ${JSON.stringify(Turnout?.abi)} as const\n` +
        `export const demoDollarAbi = ${JSON.stringify(DemoDollar?.abi)} as const\n` +
        `export const demoPaymasterAbi = ${JSON.stringify(DemoPaymaster?.abi)} as const\n`,
    )
  },
}
