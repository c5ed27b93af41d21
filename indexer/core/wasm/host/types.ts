import type { Contract } from '../../abi/contract.ts'
import type { Mapping } from '../../manifest/types.ts'
import type { StoreWriter } from '../../store/writer.ts'
import type { LogLevel } from '../../types.ts'
import type { Entity, Hex } from '../../values/value.ts'
import type { Heap, Pointer } from '../heap.ts'

/** The data source that a handler runs for. */
export interface RunningSource {
  readonly name: string
  readonly mapping: Mapping
  readonly contracts: ReadonlyMap<string, Contract>
  /** A contract's address, or a file's path as bytes. */
  readonly address?: Hex
  readonly context?: Entity
  /** Its causality region: 0 on chain, and one of its own for each file. */
  readonly region: number
}

/** All that one run of a handler can reach. Chain reads are made at the handler's block. */
export interface Scope {
  readonly source: RunningSource
  readonly store: StoreWriter
  /** `null` if the call reverts. */
  call(to: Hex, data: Hex): Hex | null
  balance(address: Hex): Hex
  code(address: Hex): Hex
  readFile(link: string, as: 'file' | 'block'): Uint8Array | undefined
  createSource(template: string, parameters: string[], context?: Entity): void
  log(level: LogLevel, message: string): void
  /** Counts data that the handler has made the host keep. Throws when it is too much. */
  retain(bytes: number): void
  /** Throws if the handler has to stop. */
  checkTime(): void
}

export interface Host {
  readonly heap: Heap
  readonly network: string
  /** Reading this while a module starts means that its instance cannot be used again. */
  readonly scope: Scope
  /** Runs an exported function in an instance of its own. */
  callBack(name: string, write: (heap: Heap) => Pointer[]): void
}

export type HostFunction = (
  host: Host,
  a: number,
  b: number,
  c: number,
  d: number,
  // biome-ignore lint/suspicious/noConfusingVoidType: many host functions give nothing
) => number | bigint | void

export type HostFunctions = Readonly<Record<string, HostFunction>>
