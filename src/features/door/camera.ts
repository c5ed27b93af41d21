import decodeQR from 'qr/decode.js'

const FRAME_GAP_MS = 120
/** A code counts again only after it has been out of sight for this many frames. */
const FRAMES_TO_FORGET = 20
/** Phone cameras take photos far larger than any code needs. */
const MAX_PHOTO_SIDE = 2400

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
  return 'The camera could not be started. Another app may be using it.'
}

function createReader(
  options: Parameters<typeof decodeQR>[1],
): (source: CanvasImageSource, width: number, height: number) => string | undefined {
  const canvas = document.createElement('canvas')
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  return (source, width, height) => {
    Object.assign(canvas, { width, height })
    try {
      pen.drawImage(source, 0, 0, width, height)
      return decodeQR(pen.getImageData(0, 0, width, height), options)
    } catch {
      return undefined
    }
  }
}

/** Reports each code once for as long as it is held up. Returns a function that stops it. */
export function watchForCodes(video: HTMLVideoElement, onCode: (text: string) => void): () => void {
  const read = createReader({ effort: Number.POSITIVE_INFINITY, timeLimit: 40 })
  let last: string | undefined
  let misses = 0
  let timer: ReturnType<typeof setTimeout>
  const look = (): void => {
    timer = setTimeout(look, FRAME_GAP_MS)
    if (document.hidden) return
    const text = read(video, video.videoWidth, video.videoHeight)
    misses = text === undefined ? misses + 1 : 0
    if (misses === FRAMES_TO_FORGET) last = undefined
    if (text === undefined || text === last) return
    last = text
    onCode(text)
  }
  look()
  return () => clearTimeout(timer)
}

/** Undefined if the file is no picture, or shows no code. */
export async function readPhoto(file: Blob): Promise<string | undefined> {
  const photo = await createImageBitmap(file).catch(() => undefined)
  if (!photo) return undefined
  const scale = Math.min(1, MAX_PHOTO_SIDE / Math.max(photo.width, photo.height))
  const read = createReader({ effort: Number.POSITIVE_INFINITY, timeLimit: 3000 })
  return read(photo, Math.round(photo.width * scale), Math.round(photo.height * scale))
}
