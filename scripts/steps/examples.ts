import { dirname } from 'node:path'
import { globSync } from 'tinyglobby'
import { writeJson } from '../../cli/files.ts'
import { buildSubgraph } from '../lib/graph.ts'
import { fromRoot, root } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import type { Step } from '../lib/step.ts'

const names = globSync('*/seed.ts', { cwd: fromRoot('examples') }).map(dirname)

async function buildExample(name: string): Promise<void> {
  const sources = globSync(`examples/${name}/*.sol`, { cwd: root })
  const { artifacts } = compileSolidity(sources, 'cancun')
  for (const [contract, { abi }] of Object.entries(artifacts)) {
    writeJson(fromRoot('examples', name, 'subgraph/build', `${contract}.json`), abi)
  }
  await buildSubgraph(`examples/${name}/subgraph`, `dist/examples/${name}`)
  writeJson(fromRoot('dist/examples', name, 'contracts.json'), artifacts)
}

export const step: Step = {
  name: 'examples',
  label: 'Building the examples',
  needs: [],
  inputs: ['examples/*/*.sol', 'examples/*/subgraph/{*.*,src/**}'],
  outputs: names.map((name) => `dist/examples/${name}/contracts.json`),
  async run() {
    await Promise.all(names.map(buildExample))
  },
}
