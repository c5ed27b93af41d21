import type { RpcLog } from '../chain/types.ts'
import type { Hex } from '../values/value.ts'
import type { Definition, EventBinding } from './definitions.ts'

/** A data source of the manifest, or one that was made from a template. */
export interface Source extends Definition {
  readonly region: number
}

export const isActive = ({ startBlock, endBlock }: Source, block: number): boolean =>
  block >= startBlock && (endBlock === undefined || block <= endBlock)

export const wantsCalls = ({ calls, mapping }: Source): boolean =>
  calls.size > 0 || mapping.blockHandlers.some(({ filter }) => filter?.kind === 'call')

/** The source's handlers whose topics the log has. */
export function bindingsFor({ events }: Source, { topics }: RpcLog): EventBinding[] {
  return (events.get(topics[0] ?? '') ?? []).filter((binding) =>
    binding.topics.every((allowed, at) => !allowed || allowed.includes(topics[at + 1] ?? '')),
  )
}

/** Chain sources in the order of their making, which is the order in which their handlers run. */
export class SourceSet {
  readonly all: Source[] = []
  readonly withBlockHandlers: Source[] = []
  wantsReceipts = false
  readonly #byAddress = new Map<Hex, Source[]>()
  readonly #withoutAddress: Source[] = []

  constructor(sources: readonly Source[]) {
    for (const source of sources) this.add(source)
  }

  add(source: Source): void {
    this.all.push(source)
    this.wantsReceipts ||= source.mapping.eventHandlers.some(({ receipt }) => receipt)
    if (source.mapping.blockHandlers.length > 0) this.withBlockHandlers.push(source)
    if (source.address) this.#byAddress.set(source.address, [...this.at(source.address), source])
    else {
      this.#withoutAddress.push(source)
      for (const sources of this.#byAddress.values()) sources.push(source)
    }
  }

  /** Those that listen to a contract, by its address or because they have none. */
  at(address: Hex): readonly Source[] {
    return this.#byAddress.get(address) ?? this.#withoutAddress
  }
}
