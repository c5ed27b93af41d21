const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const NPM_SCRIPTS = ['start', 'dev', 'turnout', 'npx']
/** Closing that takes longer is cut short. Nothing is lost by that: every write is already on disk. */
const GRACE_MS = 5000

/** Resolves on Ctrl-C or another request to end. */
export function untilStopped(): Promise<void> {
  return new Promise<void>((resolve) => {
    for (const signal of SIGNALS) process.on(signal, () => resolve())
    // A test that started this process over an IPC channel has gone.
    process.once('disconnect', resolve)
    // npm cannot pass on a `kill -9`, but its death changes this process's parent.
    if (!NPM_SCRIPTS.includes(process.env.npm_lifecycle_event ?? '')) return
    const parent = process.ppid
    setInterval(() => process.ppid !== parent && resolve(), 250).unref()
  }).then(() => {
    setTimeout(() => process.exit(), GRACE_MS).unref()
  })
}
