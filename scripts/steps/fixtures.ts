import { writeJson } from '../../cli/files.ts'
import { fromRoot } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import type { Step } from '../lib/step.ts'

export const step: Step = {
  name: 'fixtures',
  label: 'Compiling the test contracts',
  needs: [],
  inputs: ['e2e/support/*.sol', 'contracts/src/ITurnout.sol'],
  outputs: ['dist/fixtures/Crowd.json'],
  async run() {
    const { artifacts } = compileSolidity(['e2e/support/Crowd.sol'], 'cancun')
    writeJson(fromRoot('dist/fixtures/Crowd.json'), artifacts.Crowd)
  },
}
