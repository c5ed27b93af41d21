import type { Bridge } from '../adapters.ts'
import type { StateRead } from '../chain/types.ts'
import type { Block } from '../store/types.ts'
import type { StoreWriter } from '../store/writer.ts'
import type { Log, LogLevel } from '../types.ts'
import type { Entity, Hex } from '../values/value.ts'
import { CutOffError, MappingError } from '../wasm/errors.ts'
import type { Scope } from '../wasm/host/types.ts'
import type { Source } from './source-set.ts'
import type { Creation, Sources } from './sources.ts'

/** What the handlers of one block share. */
export interface BlockContext {
  readonly block: Block
  readonly store: StoreWriter
  readonly sources: Sources
  readonly bridge: Bridge
  readonly log: Log
  readonly timeoutMs: number
  /** The node's answers so far: state does not change within a block. */
  readonly answers: Map<string, Hex | null>
}

export const HANDLER_TIMEOUT_MS = 20_000
const MAX_RETAINED_BYTES = 256 * 2 ** 20
/** As many as Graph Node's gas limit pays for. */
const MAX_READS = 2000
const MAX_LOG_LINES = 1000
const MAX_LOG_LENGTH = 10_000

/** One handler's view of the world, and its limits. */
export class HandlerScope implements Scope {
  readonly source: Source
  readonly store: StoreWriter
  /** The sources to start if the handler succeeds. */
  readonly creations: Creation[] = []
  readonly #context: BlockContext
  #deadline: number
  #retained = 0
  #reads = 0
  #logLines = 0

  constructor(context: BlockContext, source: Source) {
    this.#context = context
    this.source = source
    this.store = context.store
    this.#deadline = performance.now() + context.timeoutMs
  }

  call(address: Hex, data: Hex): Hex | null {
    return this.#state({ method: 'eth_call', address, data, blockHash: this.#context.block.hash })
  }

  balance(address: Hex): Hex {
    return (
      this.#state({ method: 'eth_getBalance', address, blockHash: this.#context.block.hash }) ??
      '0x0'
    )
  }

  code(address: Hex): Hex {
    return (
      this.#state({ method: 'eth_getCode', address, blockHash: this.#context.block.hash }) ?? '0x'
    )
  }

  readFile(link: string, as: 'file' | 'block'): Uint8Array | undefined {
    return this.#outside(() => this.#context.bridge.ask(as, link))
  }

  createSource(template: string, parameters: string[], context?: Entity): void {
    const creation = this.#context.sources.describe(this.source, template, parameters, context)
    if (creation) this.creations.push(creation)
    else this.log('warn', `No ${template} source was made: \`${parameters[0]}\` has no CID`)
  }

  log(level: LogLevel, message: string): void {
    if (++this.#logLines > MAX_LOG_LINES) return
    this.#context.log(level, `${this.source.name}: ${message.slice(0, MAX_LOG_LENGTH)}`)
  }

  retain(bytes: number): void {
    this.#retained += bytes
    if (this.#retained <= MAX_RETAINED_BYTES) return
    throw new MappingError(
      `The handler ran out of memory: it wrote more than ${MAX_RETAINED_BYTES / 2 ** 20} MB`,
    )
  }

  checkTime(): void {
    this.#context.bridge.throwIfStopping()
    if (performance.now() < this.#deadline) return
    throw new CutOffError(
      `The handler hit the timeout of ${this.#context.timeoutMs / 1000} seconds`,
    )
  }

  #state(read: StateRead): Hex | null {
    const { answers, bridge } = this.#context
    const key = JSON.stringify(read)
    return this.#outside(() => {
      if (!answers.has(key)) answers.set(key, bridge.ask('state', read))
      return answers.get(key) ?? null
    })
  }

  /** Waiting for the chain or IPFS does not count against the handler's time. */
  #outside<T>(read: () => T): T {
    if (++this.#reads > MAX_READS) {
      throw new MappingError(`The handler read the chain or IPFS more than ${MAX_READS} times`)
    }
    const start = performance.now()
    const result = read()
    this.#deadline += performance.now() - start
    return result
  }
}
