import { expect, test } from 'vitest'
import { releasedHelp } from './test/released.ts'
import { runTurnout } from './test/turnout.ts'

test('every command has --help', async () => {
  const { code, output } = await runTurnout(['--help'])
  const commands = output.split('Commands:')[1].match(/(?<=^ {2})(?!help)\w+/gm)
  expect(code).toBe(0)
  expect(commands.toSorted()).toEqual([
    'deploy',
    'doctor',
    'index',
    'inspect',
    'notify',
    'publish',
    'start',
  ])
  for (const command of commands) {
    const help = { code: 0, output: expect.stringContaining(`Usage: turnout ${command}`) }
    expect(await runTurnout([command, '--help'])).toEqual(help)
  }
})

/** Each argument and flag of a help text, with its value's name and any quoted or numeric default. */
function parameters(help) {
  const rows = help.replace(/\n {3,}/g, ' ').match(/^ {2}\S.*? {2}.*/gm)
  return rows.map((row) => {
    const [name] = row.trim().split('  ')
    return `${name} ${/default: ("[^"]*"|\d+)/.exec(row)?.[1] ?? ''}`
  })
}

test('every command of 0.1.0 keeps its arguments, flags, defaults and environment variables', async () => {
  const released = Object.entries(releasedHelp())
  expect(released.flatMap(([, help]) => parameters(help))).toHaveLength(47)
  for (const [command, help] of released) {
    const { output } = await runTurnout([command, '--help'])
    expect(parameters(output)).toEqual(expect.arrayContaining(parameters(help)))
  }
})

test.each([
  ['strat', 'Did you mean start?'],
  ['start --port 70000', 'It must be a port'],
  ['start --data-dir package.json', 'cannot be the data directory'],
  ['deploy --chain mars', 'base-sepolia'],
  [`deploy --chain base --key=0x${'ab'.repeat(32)}`, "unknown option '--key=0x…'"],
  ['deploy --out no-such-folder --yes', 'Give --chain'],
  ['publish no-such-folder', 'There is no config.json'],
  ['doctor no-such-folder', 'There is no config.json'],
])('"turnout %s" fails and says why', async (line, reason) => {
  const { code, output } = await runTurnout(line.split(' '))
  expect({ code, output }).toEqual({ code: 1, output: expect.stringContaining(reason) })
  expect(output).not.toMatch(/^\s+at /m)
})
