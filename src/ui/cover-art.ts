// Each tile is drawn in a unit square around the origin.
const tiles = [
  'M-.5 .5v-1a1 1 0 0 1 1 1z',
  'M-.5 .5v-.5a.5 .5 0 0 1 1 0v.5z',
  'M-.36 0a.36 .36 0 1 0 .72 0a.36 .36 0 1 0-.72 0',
  'M-.5 .5a1 1 0 0 1 1-1a1 1 0 0 1-1 1',
  'M-.5 0a.5 .5 0 0 1 1 0zM-.5 .5a.5 .5 0 0 1 1 0z',
  'M-.5 .5v-1a1 1 0 0 1 1 1h-.45a.55 .55 0 0 0-.55-.55z',
]
const GRID = 3

/** The URL of a square picture that is made from an event's id. */
export function coverArt(id: string): string {
  const byte = (index: number): number =>
    Number.parseInt(id.slice(2 + index * 2, 4 + index * 2), 16) || 0
  const hue = (byte(30) * 256 + byte(31)) % 360
  const dark = [`oklch(0.36 0.1 ${hue})`, `oklch(0.56 0.16 ${hue + 12})`]
  const light = [`oklch(0.8 0.13 ${hue + 60})`, `oklch(0.93 0.05 ${hue + 30})`]
  const cells = Array.from({ length: GRID * GRID }, (_, cell) => {
    const bits = byte(cell)
    const [back, front] = bits % 3 === 0 ? [light, dark] : [dark, light]
    const place = `translate(${(cell % GRID) + 0.5} ${Math.floor(cell / GRID) + 0.5})`
    return `<g transform="${place} rotate(${(bits >> 6) * 90})">
      <path d="M-.5-.5h1v1h-1z" fill="${back[(bits >> 2) & 1]}" shape-rendering="crispEdges"/>
      <path d="${tiles[byte(cell + 10) % tiles.length]}" fill="${front[(bits >> 3) & 1]}"/></g>`
  })
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="600" viewBox="0 0 ${GRID} ${GRID}">${cells.join('')}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}
