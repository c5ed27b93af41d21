import { writeJson } from '../../cli/files.ts'
import { buildSubgraph } from '../lib/graph.ts'
import { fromRoot } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import type { Step } from '../lib/step.ts'

const SOURCE = 'test/indexer/probe'

export const step: Step = {
  name: 'probe',
  label: "Building the subgraph for the indexer's tests",
  needs: [],
  inputs: [`${SOURCE}/{*.*,mappings/**}`],
  outputs: ['.cache/probe/subgraph.yaml', '.cache/probe/artifact.json'],
  async run() {
    const { artifacts } = compileSolidity([`${SOURCE}/Probe.sol`], 'cancun')
    for (const [name, { abi }] of Object.entries(artifacts)) {
      writeJson(fromRoot(SOURCE, 'build', `${name}.json`), abi)
    }
    await buildSubgraph(SOURCE, '.cache/probe')
    writeJson(fromRoot('.cache/probe/artifact.json'), artifacts.Probe)
  },
}
