import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'

let ready: Promise<void> | undefined

export function readFromPackage(path: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(path))
}

export function dataUrl(type: string, content: string | Uint8Array): string {
  return `data:${type};base64,${Buffer.from(content).toString('base64')}`
}

/** Draws an SVG, with no access to files or the network. Text must be paths by now. */
export async function rasterize(svg: string): Promise<{ png: Uint8Array; isBlank: boolean }> {
  ready ??= initWasm(readFromPackage('@resvg/resvg-wasm/index_bg.wasm'))
  await ready
  const renderer = new Resvg(svg)
  const image = renderer.render()
  try {
    return { png: image.asPng(), isBlank: image.pixels.every((byte) => byte === 0) }
  } finally {
    image.free()
    renderer.free()
  }
}
