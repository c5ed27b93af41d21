// A manifest's data sources and templates, made ready to match and run.
import {
  type Contract,
  type EventDecoder,
  eventDecoder,
  findEvent,
  findFunction,
  hashOf,
  type ParameterDecoder,
  parameterDecoder,
  signatureOf,
} from '../abi/contract.ts'
import { type DataSource, type EventHandler, type Subgraph, sourcesOf } from '../manifest/types.ts'
import { known, type SubgraphSchema } from '../schema/model.ts'
import type { Hex } from '../values/value.ts'
import { MappingModule } from '../wasm/instance.ts'

export interface EventBinding extends EventHandler {
  readonly topic0: Hex
  /** Absent if the ABI lacks the event. */
  readonly decode?: EventDecoder
}

export interface CallBinding {
  readonly handler: string
  readonly function: string
  /** Absent if the ABI lacks the function. */
  readonly decode?: { readonly inputs: ParameterDecoder; readonly outputs: ParameterDecoder }
}

export interface Definition extends DataSource {
  readonly module: MappingModule
  readonly contracts: ReadonlyMap<string, Contract>
  /** By the first topic. */
  readonly events: ReadonlyMap<Hex, readonly EventBinding[]>
  /** By selector. */
  readonly calls: ReadonlyMap<Hex, CallBinding>
}

export interface Definitions {
  readonly dataSources: readonly Definition[]
  readonly templates: readonly Definition[]
}

function bindEvents({ mapping }: DataSource, contract: Contract): Definition['events'] {
  const bindings = new Map<Hex, EventBinding[]>()
  for (const handler of mapping.eventHandlers) {
    const event = findEvent(contract, handler.event)
    const selector = hashOf(event ? signatureOf(event) : handler.event.replace(/indexed | /g, ''))
    const topic0 = handler.topic0 ?? selector
    const binding = { ...handler, topic0, decode: event && eventDecoder(event, selector) }
    bindings.set(topic0, [...(bindings.get(topic0) ?? []), binding])
  }
  return bindings
}

function bindCalls({ mapping }: DataSource, contract: Contract): Definition['calls'] {
  const bindings = new Map<Hex, CallBinding>()
  // Of two handlers for one function, the first is used.
  for (const handler of mapping.callHandlers.toReversed()) {
    const member = findFunction(contract, handler.function)
    const decode = member && {
      inputs: parameterDecoder(member.inputs),
      outputs: parameterDecoder(member.outputs),
    }
    bindings.set(hashOf(handler.function).slice(0, 10), { ...handler, decode })
  }
  return bindings
}

export function define(
  subgraph: Subgraph,
  schema: SubgraphSchema,
  freshInstances: boolean,
): Definitions {
  const { manifest, network } = subgraph
  const constants = [
    ...new Set([...schema.types.values()].flatMap(({ fields }) => [...fields.keys()])),
  ]
  const modules = new Map(
    [...subgraph.modules].map(([link, bytes]) => [
      link,
      new MappingModule(bytes, { network, constants, freshInstances }),
    ]),
  )
  const all = sourcesOf(manifest).map(([, source]): Definition => {
    const contracts = new Map(
      source.mapping.abis.map(({ name, file }) => [name, known(subgraph.contracts, file)]),
    )
    const contract = contracts.get(source.abi ?? '') ?? { events: [], functions: [] }
    return {
      ...source,
      module: known(modules, source.mapping.file),
      contracts,
      events: bindEvents(source, contract),
      calls: bindCalls(source, contract),
    }
  })
  const count = manifest.dataSources.length
  return { dataSources: all.slice(0, count), templates: all.slice(count) }
}
