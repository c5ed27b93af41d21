import { run as turnout } from './turnout.ts'

export function run(args: string[]): Promise<void> {
  return turnout(['start', ...args])
}
