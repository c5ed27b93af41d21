import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { npm } from '../../scripts/lib/exec.ts'
import { fromRoot, root } from '../../scripts/lib/root.ts'

/** Release 0.1.0. */
const BASELINE = 'cde7c5e'

/** That release's app, built once from this repository's history with its own dependencies. */
export async function baselineApp(scratch: string): Promise<string> {
  const app = fromRoot('.cache', `app-${BASELINE}`)
  if (existsSync(app)) return app
  console.log('  Building 0.1.0, to time beside this release…')
  const cwd = fromRoot('.cache', `source-${BASELINE}`)
  const archive = join(scratch, 'baseline.tar')
  mkdirSync(cwd, { recursive: true })
  execFileSync('git', ['archive', '--output', archive, BASELINE], { cwd: root })
  execFileSync('tar', ['-xf', archive], { cwd })
  await npm(['run', '--silent', 'build', 'app'], { cwd, quiet: true })
  renameSync(join(cwd, 'dist/app'), app)
  rmSync(cwd, { recursive: true })
  return app
}
