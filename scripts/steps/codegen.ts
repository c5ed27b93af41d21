import type { Step } from '../lib/step.ts'

export const step: Step = {
  name: 'codegen',
  label: 'Generating query types',
  needs: [],
  inputs: ['codegen.ts', 'subgraph/schema.graphql', 'src/**/*.graphql', 'indexer/core/schema/**'],
  outputs: ['src/generated/graphql.ts'],
  async run() {
    const { generate } = await import('@graphql-codegen/cli')
    const { default: config } = await import('../../codegen.ts')
    await generate({ ...config, silent: true })
  },
}
