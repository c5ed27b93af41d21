import { forge } from '../lib/forge.ts'

/** Runs any forge command with the project's compiler. */
export function run(args: string[]): Promise<void> {
  return forge(args)
}
