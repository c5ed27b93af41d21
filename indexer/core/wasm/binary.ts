// Just enough of WebAssembly's binary format to find the loops, calls and loads in a function.

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)]
}

export function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40
    ? [value & 0x7f]
    : [(value & 0x7f) | 0x80, ...signed(value >> 7)]
}

export class Reader {
  readonly bytes: Uint8Array
  at = 0

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length
  }

  byte(): number {
    const byte = this.bytes[this.at++]
    if (byte === undefined) throw new Error('the module ends too soon')
    return byte
  }

  /** Reads a LEB128 number. It also steps over a signed one. */
  number(): number {
    let value = 0
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.byte()
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
  }

  /** Bytes that are preceded by their length. */
  sized(): Uint8Array {
    const length = this.number()
    this.at += length
    return this.bytes.subarray(this.at - length, this.at)
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.at)
  }

  /** Steps over one instruction and gives its opcode. */
  instruction(): number {
    const opcode = this.byte()
    if (opcode === 0x43) this.at += 4
    else if (opcode === 0x44) this.at += 8
    else for (let left = this.#operandCount(opcode); left > 0; left--) this.number()
    return opcode
  }

  #operandCount(opcode: number): number {
    if (opcode >= 0x45 && opcode <= 0xc4) return 0
    if (opcode >= 0x28 && opcode <= 0x3e) return 2
    if (opcode >= 0x20 && opcode <= 0x42) return 1
    if (opcode === 0x0e) return this.number() + 1
    if (opcode === 0x1c) return this.number()
    const count = opcode === 0xfc ? BULK_OPERANDS[this.number()] : CONTROL_OPERANDS[opcode]
    if (count !== undefined) return count
    throw new Error(`the instruction 0x${opcode.toString(16)} is not supported`)
  }
}

// biome-ignore format: a table
const CONTROL_OPERANDS: Record<number, number> = {
  0: 0, 1: 0, 2: 1, 3: 1, 4: 1, 5: 0, 11: 0, 12: 1, 13: 1, 15: 0,
  16: 1, 17: 2, 26: 0, 27: 0, 208: 1, 209: 0, 210: 1,
}
const BULK_OPERANDS = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1]
