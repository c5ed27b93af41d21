import { run as build } from './build.ts'

/** Builds what the package carries. npm calls this when it packs, or installs from a git URL. */
export function run(): Promise<void> {
  return build(['node', 'app', 'subgraph', 'examples'])
}
