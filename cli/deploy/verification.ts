import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Address } from 'viem'
import { artifact, built } from '../built.ts'
import { writeJson } from '../files.ts'

/** What an explorer's "standard JSON input" verification asks for. */
export function writeVerification(folder: string, chainId: number, address: Address): void {
  const version = artifact('Turnout').compilerVersion?.replace(/\.Emscripten.*/, '')
  writeJson(join(folder, 'details.json'), {
    version: 1,
    chainId,
    address,
    contractName: 'contracts/src/Turnout.sol:Turnout',
    compilerVersion: `v${version}`,
    constructorArguments: '',
  })
  cpSync(built('contracts', 'Turnout.input.json'), join(folder, 'Turnout.input.json'))
}

/** Keeps what an earlier release wrote for this contract, and removes files that are another's. */
export function keepVerification(folder: string, address: Address): boolean {
  const details = join(folder, 'details.json')
  const isItsOwn = existsSync(details) && readFileSync(details, 'utf8').includes(address)
  if (!isItsOwn) rmSync(folder, { recursive: true, force: true })
  return isItsOwn
}
