import { buildSubgraph } from '../lib/graph.ts'
import type { Step } from '../lib/step.ts'

const SOURCE = 'test/differential/sampler'

export const step: Step = {
  name: 'sampler',
  label: 'Building the subgraph for the differential test',
  needs: [],
  inputs: [`${SOURCE}/{*.*,mappings/**}`],
  outputs: ['.cache/sampler/subgraph.yaml'],
  run: () => buildSubgraph(SOURCE, '.cache/sampler'),
}
