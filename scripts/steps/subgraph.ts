import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { buildSubgraph } from '../lib/graph.ts'
import { fromRoot } from '../lib/root.ts'
import type { Step } from '../lib/step.ts'
import { step as contracts } from './contracts.ts'

export const step: Step = {
  name: 'subgraph',
  label: 'Building the subgraph',
  needs: [contracts],
  inputs: [
    'subgraph/{schema.graphql,subgraph.yaml,src/**}',
    'contracts/src/ITurnout.sol',
    'scripts/lib/search-tables.ts',
    'src/domain/search-text.ts',
  ],
  outputs: ['dist/subgraph/subgraph.yaml'],
  async run() {
    const { abi } = JSON.parse(readFileSync(fromRoot('dist/contracts/Turnout.json'), 'utf8'))
    mkdirSync(fromRoot('subgraph/build'), { recursive: true })
    writeFileSync(fromRoot('subgraph/build/Turnout.json'), JSON.stringify(abi))
    const { searchTables } = await import('../lib/search-tables.ts')
    mkdirSync(fromRoot('subgraph/generated'), { recursive: true })
    writeFileSync(fromRoot('subgraph/generated/search-tables.ts'), searchTables())
    await buildSubgraph('subgraph', 'dist/subgraph')
  },
}
