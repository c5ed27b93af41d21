import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type ExecOptions, npm, tool } from '../lib/exec.ts'
import { forge, testContracts } from '../lib/forge.ts'
import { fromRoot } from '../lib/root.ts'
import { formatTally, summaries, type Tally, tally } from '../lib/tally.ts'
import { run as build } from './build.ts'

interface Suite {
  summary: RegExp
  /** Build steps. None named means all. */
  needs: string[]
  /** Runs only when it is named. */
  isOnDemand?: boolean
  /** Uses one core at most, so in a whole run it goes beside the others. */
  isLight?: boolean
  run(args: string[], options: ExecOptions): Promise<void>
}

/** Installs the packages of a folder that has its own, and gives its path. */
async function installed(folder: string): Promise<string> {
  const cwd = fromRoot(folder)
  if (!existsSync(`${cwd}/node_modules/.package-lock.json`)) {
    await npm(['ci', '--ignore-scripts', '--include=dev'], { cwd, quiet: true })
  }
  return cwd
}

async function testInChromium(args: string[], options: ExecOptions): Promise<void> {
  await (await import('../lib/install-browser.ts')).ensureBrowser()
  await tool('@playwright/test/cli.js', ['test', ...args], options)
}

const suites: Record<string, Suite> = {
  contracts: {
    summary: summaries.forge,
    needs: ['contracts'],
    isLight: true,
    run: (args, options) =>
      args.length > 0 ? forge(['test', ...args], options) : testContracts(options),
  },
  unit: {
    summary: summaries.vitest,
    needs: [],
    run: (args, options) => tool('vitest/vitest.mjs', ['run', ...args], options),
  },
  browser: {
    summary: summaries.playwright,
    needs: [],
    run: testInChromium,
  },
  aws: {
    summary: summaries.vitest,
    needs: ['contracts'],
    isLight: true,
    async run(args, options) {
      const cwd = await installed('deploy/aws')
      await npm(['test', '--silent', '--', ...args], { ...options, cwd })
    },
  },
  engines: {
    summary: summaries.playwright,
    needs: [],
    isOnDemand: true,
    async run(args, options) {
      const config = await installed('e2e/engines')
      await tool('@playwright/test/cli.js', ['test', '--config', config, ...args], options)
    },
  },
  alto: {
    summary: summaries.playwright,
    needs: [],
    isOnDemand: true,
    async run(args, options) {
      await testInChromium(['--config', await installed('e2e/alto'), ...args], options)
    },
  },
}

async function runSuite(name: string, suite: Suite, args: string[], quiet = false): Promise<Tally> {
  await build(suite.needs)
  if (!quiet) console.log(`\nTesting: ${name}`)
  let output = ''
  const onOutput = (text: string): void => {
    output += text
  }
  const scratch = mkdtempSync(join(tmpdir(), 'turnout-'))
  const succeeded = await suite.run(args, { onOutput, quiet, env: { TMPDIR: scratch } }).then(
    () => true,
    (error: Error) => {
      if (quiet) output += `\n${error.message.split('\n').at(-1)}`
      else console.error(error.message)
      return false
    },
  )
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
  if (quiet) console.log(`\nTested meanwhile: ${name}\n${output}`)
  return tally(output, suite.summary, succeeded)
}

/** Runs the usual suites, or the named one with the arguments that follow its name. */
export async function run([only, ...args]: string[]): Promise<void> {
  const chosen = Object.entries(suites).filter(([name, { isOnDemand }]) =>
    only ? name === only : !isOnDemand,
  )
  if (chosen.length === 0) {
    throw new Error(`There is no suite "${only}". Try: ${Object.keys(suites).join(', ')}.`)
  }
  // Both lanes need this step, and must not build it at once.
  await build(['contracts'])
  const results = new Map<string, Tally>()
  const runLane = async (isBeside: boolean): Promise<void> => {
    for (const [name, suite] of chosen) {
      if (isBeside !== Boolean(!only && suite.isLight)) continue
      results.set(name, await runSuite(name, suite, args, isBeside))
    }
  }
  await Promise.all([runLane(false), runLane(true)])

  console.log()
  for (const [name, { failed }] of results) console.log(`${failed ? 'FAIL' : 'ok  '}  ${name}`)
  console.log(`\n${formatTally([...results.values()])}`)
  if ([...results.values()].some(({ failed }) => failed > 0)) process.exitCode = 1
}
