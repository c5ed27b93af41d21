import { tool } from '../lib/exec.ts'
import { checkContracts } from '../lib/forge.ts'
import { run as build } from './build.ts'

const PROJECTS = ['tsconfig', 'tsconfig.browser', 'tsconfig.worker', 'tsconfig.node']

/** Formatting, lint and types. The build comes first, since types are generated from its output. */
export async function run(): Promise<void> {
  await build(['app'])
  await tool('@biomejs/biome/bin/biome', ['ci', '.'])
  for (const project of PROJECTS) {
    await tool('typescript/bin/tsc', ['--project', `${project}.json`])
  }
  await checkContracts()
}
