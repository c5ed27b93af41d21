import { readFileSync } from 'node:fs'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const NPM_SCRIPTS = ['start', 'dev', 'turnout', 'npx']
/** Closing that takes longer is cut short. Nothing is lost by that: every write is already on disk. */
const GRACE_MS = 5000

/** The process that started this one, looking past the shell that npm leaves between them on Linux. */
function launcher(): number {
  try {
    const shell = /^\d+ \((?:da)?sh\) \S (\d+)/.exec(
      readFileSync(`/proc/${process.ppid}/stat`, 'utf8'),
    )
    return shell ? Number(shell[1]) : process.ppid
  } catch {
    return process.ppid
  }
}

/** Resolves on Ctrl-C or another request to end. */
export function untilStopped(): Promise<void> {
  return new Promise<void>((resolve) => {
    for (const signal of SIGNALS) process.on(signal, () => resolve())
    // A test that started this process over an IPC channel has gone.
    process.once('disconnect', resolve)
    // npm cannot pass on a `kill -9`, but its death shows.
    if (!NPM_SCRIPTS.includes(process.env.npm_lifecycle_event ?? '')) return
    const npm = launcher()
    setInterval(() => launcher() !== npm && resolve(), 250).unref()
  }).then(() => {
    setTimeout(() => process.exit(), GRACE_MS).unref()
  })
}
