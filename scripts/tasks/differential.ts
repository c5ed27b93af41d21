import { run as build } from './build.ts'

export async function run(args: string[]): Promise<void> {
  await build(['subgraph', 'sampler', 'probe', 'examples'])
  await (await import('../../test/differential/compare.ts')).compare(args)
}
