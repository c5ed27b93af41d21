import encodeQR, { type QrOpts } from 'qr'

/** Past this, coarser modules help a camera more than error correction does. */
const LONG_CODE = 400
const PICTURE_SIDE = 720
/** The margin that the QR standard asks for, in modules. */
const QUIET_ZONE = 4

const optionsFor = (code: string): QrOpts => ({ ecc: code.length > LONG_CODE ? 'low' : 'medium' })

/** Rows of modules. True is dark. */
export function codeModules(code: string): boolean[][] {
  return encodeQR(code, 'raw', optionsFor(code))
}

/** The QR code alone as a GIF, which takes no canvas to make. */
export function codePicture(code: string): Blob {
  const scale = Math.floor(PICTURE_SIDE / codeModules(code).length)
  const gif = encodeQR(code, 'gif', { ...optionsFor(code), scale, border: QUIET_ZONE })
  return new Blob([gif], { type: 'image/gif' })
}
