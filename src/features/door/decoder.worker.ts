// Finding a code takes tens of milliseconds a frame, which the page would feel as lag.
import decodeQR from 'qr/decode.js'

export interface DecodeRequest {
  image: ImageData
  timeLimit: number
}

addEventListener('message', ({ data, ports: [reply] }: MessageEvent<DecodeRequest>) => {
  try {
    const options = { effort: Number.POSITIVE_INFINITY, timeLimit: data.timeLimit }
    reply?.postMessage(decodeQR(data.image, options))
  } catch {
    reply?.postMessage(undefined)
  }
})
