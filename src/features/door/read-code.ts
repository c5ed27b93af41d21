import type { DecodeRequest } from './decoder.worker.ts'

const FRAME_LIMIT_MS = 60
const PHOTO_LIMIT_MS = 3000
/** Phone cameras take photos far larger than any code needs. */
const MAX_SIDE = 2400

let decoder: { worker: Worker; failed: AbortSignal } | undefined
let pen: CanvasRenderingContext2D | undefined

/** Call it while there is a network: the decoder is a file of its own. */
export function startDecoder(): NonNullable<typeof decoder> {
  if (decoder && !decoder.failed.aborted) return decoder
  const worker = new Worker(new URL('./decoder.worker.ts', import.meta.url))
  const failure = new AbortController()
  worker.addEventListener('error', () => failure.abort())
  decoder = { worker, failed: failure.signal }
  return decoder
}

function decode(request: DecodeRequest): Promise<string | undefined> {
  const { worker, failed } = startDecoder()
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new DOMException('The decoder did not load.', 'NetworkError'))
    failed.addEventListener('abort', fail)
    port1.onmessage = ({ data }) => {
      failed.removeEventListener('abort', fail)
      port1.close()
      resolve(data)
    }
    worker.postMessage(request, [port2, request.image.data.buffer])
  })
}

function pixelsOf(source: CanvasImageSource, fullWidth: number, fullHeight: number): ImageData {
  const scale = Math.min(1, MAX_SIDE / Math.max(fullWidth, fullHeight))
  const [width, height] = [Math.ceil(fullWidth * scale), Math.ceil(fullHeight * scale)]
  pen ??= document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  Object.assign(pen.canvas, { width, height })
  pen.drawImage(source, 0, 0, width, height)
  return pen.getImageData(0, 0, width, height)
}

/** Undefined if the picture shows no code. */
export async function readFrame(video: HTMLVideoElement): Promise<string | undefined> {
  if (video.videoWidth === 0) return undefined
  const image = pixelsOf(video, video.videoWidth, video.videoHeight)
  return decode({ image, timeLimit: FRAME_LIMIT_MS })
}

/** Undefined if the file is no picture, or shows no code. */
export async function readPhoto(file: Blob): Promise<string | undefined> {
  try {
    const photo = await createImageBitmap(file)
    const image = pixelsOf(photo, photo.width, photo.height)
    photo.close()
    return await decode({ image, timeLimit: PHOTO_LIMIT_MS })
  } catch {
    return undefined
  }
}
