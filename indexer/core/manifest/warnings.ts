// Faults that Graph Node lets a subgraph deploy with. Each stops it when it is first met.
import { type Contract, findEvent, findFunction } from '../abi/contract.ts'
import type { ModuleNames } from '../wasm/inspect.ts'
import { type DataSource, isFileSource } from './types.ts'

export const noEvent = (abi: string | undefined, event: string): string =>
  `ABI ${abi} has no event ${event}`

export const noFunction = (abi: string | undefined, signature: string): string =>
  `ABI ${abi} has no function ${signature}`

/** `contract` is the ABI that the source names, if it lists one of that name. */
export function abiWarnings(field: string, source: DataSource, contract?: Contract): string[] {
  const { abi, mapping } = source
  if (isFileSource(source)) return []
  if (!contract) return [`${field}.source.abi: \`${abi}\` is not among mapping.abis`]
  return [
    ...mapping.eventHandlers.flatMap(({ event }, at) =>
      findEvent(contract, event)
        ? []
        : `${field}.mapping.eventHandlers[${at}].event: ${noEvent(abi, event)}`,
    ),
    ...mapping.callHandlers.flatMap(({ function: signature }, at) =>
      findFunction(contract, signature)
        ? []
        : `${field}.mapping.callHandlers[${at}].function: ${noFunction(abi, signature)}`,
    ),
  ]
}

export function moduleWarnings(
  field: string,
  { mapping }: DataSource,
  { exported, unsupported }: ModuleNames,
): string[] {
  const named = (['eventHandlers', 'callHandlers', 'blockHandlers'] as const).flatMap((list) =>
    mapping[list].map(({ handler }, at) => [`${list}[${at}].handler`, handler]),
  )
  return [
    ...[...named, ['handler', mapping.handler]]
      .filter(([, handler]) => handler !== undefined && !exported.has(handler))
      .map(
        ([place, handler]) =>
          `${field}.mapping.${place}: the mapping does not export \`${handler}\``,
      ),
    ...unsupported.map(
      (name) => `${field}.mapping.file: the host function \`${name}\` is not supported`,
    ),
  ]
}
