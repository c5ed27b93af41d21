import { run as build } from './build.ts'

export async function run(args: string[]): Promise<void> {
  await build(['app', 'node', 'subgraph', 'fixtures'])
  await (await import('../../bench/index.ts')).bench(args)
}
