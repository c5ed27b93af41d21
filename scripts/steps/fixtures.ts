import { globSync } from 'tinyglobby'
import { writeJson } from '../../cli/files.ts'
import { fromRoot, root } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import type { Step } from '../lib/step.ts'

const SOURCES = 'e2e/support/*.sol'

export const step: Step = {
  name: 'fixtures',
  label: 'Compiling the test contracts',
  needs: [],
  inputs: [SOURCES, 'contracts/src/ITurnout.sol'],
  outputs: ['dist/fixtures'],
  async run() {
    const { artifacts } = compileSolidity(globSync(SOURCES, { cwd: root }), 'cancun')
    for (const [name, artifact] of Object.entries(artifacts)) {
      writeJson(fromRoot('dist/fixtures', `${name}.json`), artifact)
    }
  },
}
