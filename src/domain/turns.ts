const LONGEST_FRAME_MS = 200

/** Lets the browser answer input before the next piece of work. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // A timer would be held back for a second in a hidden tab.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  })
}

export async function afterPaint(): Promise<void> {
  if (document.hidden) return
  await new Promise((resolve) => {
    requestAnimationFrame(resolve)
    setTimeout(resolve, LONGEST_FRAME_MS)
  })
  await nextTurn()
}
