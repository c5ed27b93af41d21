// Entry point of every npm script. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const stampFile = `${root}node_modules/.turnout-installed`

function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 20 || (major === 20 && minor >= 19)) return
  console.error(`Turnout needs Node 20.19 or newer. This is ${process.version}.`)
  process.exit(1)
}

function installIfStale() {
  const lock = createHash('sha256')
    .update(readFileSync(`${root}package-lock.json`))
    .digest('hex')
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === lock) return
  // Without a stamp, whoever made node_modules did so on purpose: npm ci, or npm preparing a git install.
  if (existsSync(stampFile) || !existsSync(`${root}node_modules/.package-lock.json`)) {
    console.log('Installing dependencies…')
    const { status } = spawnSync('npm ci --ignore-scripts --include=dev --loglevel=error', {
      cwd: root,
      stdio: 'inherit',
      shell: true,
    })
    if (status !== 0) process.exit(status ?? 1)
  }
  writeFileSync(stampFile, lock)
}

/** npm also runs `prepare` after a plain install in a checkout, where nothing needs building yet. */
function isPlainInstall() {
  const { npm_command: command, INIT_CWD: folder = '' } = process.env
  return command !== 'pack' && command !== 'publish' && relative(root, folder) === ''
}

async function runTask(name, args) {
  const { register } = await import('tsx/esm/api')
  register()
  const { run } = await import(`./tasks/${name}.ts`)
  try {
    await run(args)
  } catch (error) {
    console.error(`Error: ${error.message}`)
    process.exit(1)
  }
}

const [task, ...args] = process.argv.slice(2)
if (task === 'prepare' && isPlainInstall()) process.exit()
requireNode()
installIfStale()

if (task === 'turnout') {
  const { runTurnout } = await import('./turnout.js')
  await runTurnout(args, (steps) => runTask('build', steps))
} else {
  await runTask(task, args)
}
