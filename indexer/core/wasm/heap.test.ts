// The heap's shortcuts, each against the plain way of getting the same value.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hexOf } from '../bytes.ts'
import { decodeInteger, encodeInteger } from '../store/encoding.ts'
import { Heap } from './heap.ts'
import { newBigInt, readInteger } from './numbers.ts'

function emptyHeap() {
  const memory = new WebAssembly.Memory({ initial: 64 })
  let top = 16
  const allocate = (size) => {
    const start = top
    top += (size + 15) & ~15
    return start
  }
  const heap = new Heap({ memory, allocate, id_of_type: (type) => type })
  const nextHandler = () => {
    heap.memory.fill(0, 0, top)
    heap.dropArena()
    top = 16
  }
  return { heap, nextHandler }
}

const littleEndian = (value, length) =>
  Buffer.from(
    BigInt.asUintN(8 * length, value)
      .toString(16)
      .padStart(2 * length, '0'),
    'hex',
  ).reverse()

test('an integer of any length goes to its cell and back', () => {
  const { heap, nextHandler } = emptyHeap()
  const edges = [0n, 10n ** 15n, ...Array.from({ length: 72 }, (_, bits) => 2n ** BigInt(bits))]
  for (const value of edges.flatMap((edge) => [edge - 1n, edge, edge + 1n, -edge, ~edge])) {
    nextHandler()
    const fits = (length) => BigInt.asIntN(8 * length, value) === value
    const lengths = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 32].filter(fits)
    const cell = encodeInteger(value)
    for (const length of lengths) {
      expect(encodeInteger(readInteger(heap, heap.newBytes(littleEndian(value, length))))).toBe(
        cell,
      )
    }
    expect(hexOf(heap.bytes(newBigInt(heap, decodeInteger(cell))))).toBe(
      hexOf(littleEndian(value, lengths[0])),
    )
  }
})

test('ids that differ in one byte, or only in length, keep their own text', () => {
  const { heap, nextHandler } = emptyHeap()
  const id = fc.record({
    length: fc.constantFrom(0, 3, 4, 20, 32, 52, 64, 68),
    changed: fc.nat(67),
    byte: fc.nat(2),
  })
  const property = fc.property(id, ({ length, changed, byte }) => {
    nextHandler()
    const bytes = new Uint8Array(length).fill(byte * 125, changed, changed + 1)
    expect(heap.hex(heap.newBytes(bytes))).toBe(hexOf(bytes))
    const text = heap.newHexText(heap.newBytes(bytes))
    expect(heap.string(text)).toBe(hexOf(bytes))
    nextHandler()
    heap.newBytes(bytes)
    heap.newBytes(bytes)
    expect(heap.string(heap.newString('another'))).toBe('another')
  })
  fc.assert(property, { seed: 6, numRuns: 3000 })
})

test('a repeated object is whole for each handler, whatever the one before did to it', () => {
  const { heap, nextHandler } = emptyHeap()
  const subjects = [{ hex: '0x0102' }, { hex: '0x03' }, { hex: `0x${'ab'.repeat(9000)}` }]
  const write = (heap, { hex }) => heap.newHex(hex)
  const handler = fc.tuple(fc.constantFrom(0, 0, 0, 1, 2, 2), fc.constantFrom(1, 1, 1, 40))
  const property = fc.property(handler, ([which, padding]) => {
    nextHandler()
    heap.newBuffer(padding)
    const object = heap.newRepeated(subjects[which], write)
    heap.newHex('0xffff')
    expect(heap.hex(object)).toBe(subjects[which].hex)
    heap.bytes(object).fill(9)
  })
  fc.assert(property, { seed: 7, numRuns: 500 })
})
