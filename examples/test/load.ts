import { readFileSync } from 'node:fs'
import { afterAll, beforeAll } from 'vitest'
import { built } from '../../cli/built.ts'
import { type Rig, startRig } from '../../subgraph/test/rig.ts'
import { type ExampleName, seedExample } from '../index.ts'

/** Seeds and indexes an example for the tests of one file. */
export function loadExample(name: ExampleName) {
  let rig: Rig
  const seed = () => seedExample(name, { ...rig, builtDir: built('examples') })
  beforeAll(async () => {
    rig = await startRig()
    const { manifest, block } = await seed()
    await rig.deploy(manifest)
    await rig.indexed(block)
  })
  afterAll(() => rig.close())
  return {
    seed,
    /** Runs one of the example's sample queries. */
    ask(sample: string, variables = {}) {
      const file = new URL(`../${name}/queries/${sample}.graphql`, import.meta.url)
      return rig.query(readFileSync(file, 'utf8'), variables)
    },
  }
}

export const idOf = (account) => account.address.toLowerCase()
