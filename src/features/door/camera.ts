import { readFrame } from './read-code.ts'

const FRAME_GAP_MS = 80
/** A code counts again only after it has been out of sight for this many frames. */
const FRAMES_TO_FORGET = 20

/** The high resolution is for smart wallets' tickets, which are dense. */
export function openCamera(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1920 }, height: { ideal: 1080 } },
  })
}

export function explainCameraError(error: unknown): string {
  if (!isSecureContext) return 'Browsers offer the camera only on https pages.'
  const name = error instanceof Error ? error.name : ''
  if (name === 'NotAllowedError') return 'Allow the camera for this site in the browser’s settings.'
  if (name === 'NotFoundError') return 'This device has no camera.'
  if (name === 'NetworkError') return 'The scanner could not be loaded. Reload with a network.'
  return 'The camera could not be started. Another app may be using it.'
}

/** Reports each code once for as long as it is held up, until `signal` ends it. */
export async function watchForCodes(
  video: HTMLVideoElement,
  onCode: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  let last: string | undefined
  let misses = 0
  while (!signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, FRAME_GAP_MS))
    if (document.hidden) continue
    const text = await readFrame(video)
    misses = text === undefined ? misses + 1 : 0
    if (misses === FRAMES_TO_FORGET) last = undefined
    if (text === undefined || text === last || signal.aborted) continue
    last = text
    onCode(text)
  }
}
