import { AbiError } from '../abi/types.ts'
import { EntityError, type IndexingError } from '../store/types.ts'
import { CutOffError, Interrupted, MappingError } from '../wasm/errors.ts'
import { type BlockContext, HandlerScope } from './scope.ts'
import type { Creation, FileSource } from './sources.ts'
import type { Task } from './tasks.ts'

/** A handler has failed, and the subgraph stops before its block. */
export class HandlerFailure extends Error {
  override name = 'HandlerFailure'
  readonly error: IndexingError
  readonly deterministic: boolean

  constructor(error: IndexingError, deterministic: boolean) {
    super(error.message)
    this.error = error
    this.deterministic = deterministic
  }
}

/** A handler failed on a partial block or transaction, perhaps by reading what was left out. */
export class WholeBlockNeeded extends Interrupted {}

const isDeterministic = (error: Error): boolean =>
  error instanceof MappingError || error instanceof AbiError

/**
 * What `nonFatalErrors` never skips. Graph Node counts a write that the schema forbids among these. A
 * `RangeError` is the stack overflowing, or a value that outgrew what the engine can hold.
 */
const isHalting = (error: Error): boolean =>
  error instanceof CutOffError || error instanceof EntityError || error instanceof RangeError

/** Runs handlers inside a block that the store has begun. */
export class BlockRun {
  /** The errors that `nonFatalErrors` let the block survive. */
  readonly skipped: IndexingError[] = []
  readonly #context: BlockContext

  constructor(context: BlockContext) {
    this.#context = context
  }

  /** Sources that these handlers create start afterwards, so they see the block in a later round. */
  run(tasks: readonly Task[]): void {
    const creations = tasks.flatMap((task) => this.#runTask(task))
    const { sources, block } = this.#context
    for (const creation of creations) sources.create(creation, block.number)
  }

  /** Runs the handler of each waiting file that `shouldTry` and that IPFS has. */
  runFiles(shouldTry: (file: FileSource) => boolean): void {
    const { sources, bridge } = this.#context
    // A set's iterator also visits the files that these handlers add.
    for (const source of sources.waitingFiles) {
      const content = shouldTry(source) && bridge.ask('wanted', source.path)
      if (!content) continue
      const handler = source.mapping.handler ?? ''
      this.run([{ source, handler, write: (heap) => heap.newBytes(content) }])
      sources.finishFile(source)
    }
  }

  #runTask({ source, handler, transaction, header, write }: Task): Creation[] {
    const { store, block } = this.#context
    const scope = new HandlerScope(this.#context, source)
    store.savepoint()
    try {
      source.module.run(handler, scope, (heap) => [write(heap)])
      return scope.creations
    } catch (cause) {
      if (!(cause instanceof Error) || !(isDeterministic(cause) || isHalting(cause))) throw cause
      const isPartial = header?.isPartial || transaction?.isPartial
      if (isPartial && !(cause instanceof CutOffError)) throw new WholeBlockNeeded(cause.message)
      const fatal = isHalting(cause) || !store.definition.nonFatalErrors || source.region !== 0
      const place = transaction ? `, transaction ${transaction.hash}` : ''
      const error: IndexingError = {
        message: `${cause.message} in handler \`${handler}\` at block #${block.number} (${block.hash})${place}`,
        handler,
        block: { number: block.number, hash: block.hash },
        fatal,
      }
      if (fatal) throw new HandlerFailure(error, !isHalting(cause))
      store.rollbackToSavepoint()
      this.skipped.push(error)
      return []
    }
  }
}
