const SIDE = 16
/** Some browsers add faint noise to what is read. Codes can still be scanned through that. */
const TOLERANCE = 32

/**
 * Whether a canvas gives back what was drawn on it. Against fingerprinting, some browsers give
 * blank or random pixels instead, with no error. The user can change that at any time.
 */
export function canReadCanvas(): boolean {
  try {
    const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
    if (!pen) return false
    pen.fillStyle = '#fff'
    pen.fillRect(0, 0, SIDE, SIDE)
    pen.fillStyle = '#000'
    pen.fillRect(0, 0, SIDE, SIDE / 2)
    const { data } = pen.getImageData(0, 0, SIDE, SIDE)
    return data.every((value, at) => {
      const isBlack = at % 4 < 3 && at < data.length / 2
      return Math.abs(value - (isBlack ? 0 : 255)) <= TOLERANCE
    })
  } catch {
    return false
  }
}
