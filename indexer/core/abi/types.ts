export type AbiType =
  | { readonly kind: 'address' | 'bool' | 'string' | 'bytes' }
  /** `size` counts bits for numbers and bytes for `fixedBytes`. */
  | { readonly kind: 'int' | 'uint' | 'fixedBytes'; readonly size: number }
  | { readonly kind: 'array'; readonly item: AbiType }
  | { readonly kind: 'fixedArray'; readonly item: AbiType; readonly length: number }
  | { readonly kind: 'tuple'; readonly items: readonly AbiType[] }

/** A value that says what it is, as graph-ts's `ethereum.Value` does. */
export type AbiValue =
  | { readonly kind: 'address' | 'fixedBytes' | 'bytes'; readonly value: Uint8Array }
  | { readonly kind: 'int' | 'uint'; readonly value: bigint }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'fixedArray' | 'array' | 'tuple'; readonly value: readonly AbiValue[] }

export interface NamedValue {
  readonly name: string
  readonly value: AbiValue
}

/** A type, value or encoding that does not fit the ABI. */
export class AbiError extends Error {
  override name = 'AbiError'
}

const MAX_TYPE_LENGTH = 4096

/** Reads a Solidity type such as `(address,uint256[2])[]`. */
export function parseType(text: string): AbiType {
  const type = text.trim()
  if (type.length > MAX_TYPE_LENGTH) throw new AbiError('the type is too long')
  if (type.endsWith(']')) {
    const open = type.lastIndexOf('[')
    const length = type.slice(open + 1, -1)
    if (open < 1 || !/^([1-9]\d{0,8})?$/.test(length)) throw notAType(type)
    const item = parseType(type.slice(0, open))
    return length ? { kind: 'fixedArray', item, length: Number(length) } : { kind: 'array', item }
  }
  const inner = /^(?:tuple)?\((.*)\)$/s.exec(type)?.[1]
  if (inner !== undefined) return { kind: 'tuple', items: splitList(inner).map(parseType) }
  return parseElementary(type)
}

function parseElementary(type: string): AbiType {
  if (type === 'address' || type === 'bool' || type === 'string' || type === 'bytes') {
    return { kind: type }
  }
  // An external function is an address and a selector.
  if (type === 'function') return { kind: 'fixedBytes', size: 24 }
  const [, kind, digits] = /^(u?int|bytes)([1-9]\d*)?$/.exec(type) ?? []
  const size = Number(digits ?? 256)
  if (kind === 'bytes' && size <= 32) return { kind: 'fixedBytes', size }
  if ((kind === 'int' || kind === 'uint') && size <= 256 && size % 8 === 0) return { kind, size }
  throw notAType(type)
}

const notAType = (type: string): AbiError => new AbiError(`\`${type}\` is not a Solidity type`)

function splitList(text: string): string[] {
  const items: string[] = []
  let depth = 0
  let start = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++
    else if (text[at] === ')') depth--
    else if (text[at] === ',' && depth === 0) {
      items.push(text.slice(start, at))
      start = at + 1
    }
  }
  const last = text.slice(start)
  return last.trim() === '' ? items : [...items, last]
}
