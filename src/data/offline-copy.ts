function untilSettled(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker.state === 'activated') resolve(true)
      if (worker.state === 'redundant') resolve(false)
    }
    worker.addEventListener('statechange', check)
    check()
  })
}

/**
 * Saves the app on this device, and resolves to whether it will now open with no network. Only the
 * door and the ticket ask for this, so other visitors download nothing extra.
 */
export async function keepOfflineCopy(): Promise<boolean> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return false
  try {
    // Asked first, since registering fails with no network even when the copy is there.
    const known = await navigator.serviceWorker.getRegistration()
    if (known?.active && known.scope === new URL('.', location.href).href) {
      // Browsers look for a new release only on a page load, and in their own time.
      known.update().catch(() => {})
      return true
    }
    const { active, waiting, installing } = await navigator.serviceWorker.register('./sw.js')
    const worker = active ?? waiting ?? installing
    return worker ? await untilSettled(worker) : false
  } catch {
    return false
  }
}

/** The built app and the development server share an origin, and so its service worker. */
export async function dropOfflineCopy(): Promise<void> {
  await (await navigator.serviceWorker?.getRegistration())?.unregister()
}
