import { Command } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { register as deploy } from './commands/deploy.ts'
import { register as doctor } from './commands/doctor.ts'
import { register as index } from './commands/index.ts'
import { register as inspect } from './commands/inspect.ts'
import { register as notify } from './commands/notify.ts'
import { register as publish } from './commands/publish.ts'
import { register as start } from './commands/start.ts'
import { describeError, withoutKeys } from './errors.ts'

const commands = [start, deploy, publish, doctor, notify, index, inspect]

/** Runs a command line, then ends the process: with 1 if the command threw or set that code. */
export async function runProgram(
  args: string[],
  registrations: ((program: Command) => void)[] = commands,
): Promise<never> {
  const program = new Command('turnout')
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({ outputError: (text, write) => write(withoutKeys(text)) })
    .showHelpAfterError('Add --help to see the options.')
  for (const register of registrations) register(program)
  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    console.error(`Error: ${describeError(error)}`)
    process.exitCode = 1
  }
  // Output to a pipe is asynchronous on some systems, and exiting would cut it short.
  await new Promise((flushed) => process.stdout.write('', flushed))
  process.exit()
}
