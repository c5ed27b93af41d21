import { arithmetic } from './arithmetic.ts'
import { conversions } from './conversions.ts'
import { environment } from './environment.ts'
import { ethereum } from './ethereum.ts'
import { json } from './json.ts'
import { store } from './store.ts'
import type { HostFunction } from './types.ts'
import { yaml } from './yaml.ts'

/** By function name alone: the module that a mapping imports each from varies with graph-ts. */
export const HOST_FUNCTIONS: ReadonlyMap<string, HostFunction> = new Map(
  [arithmetic, conversions, environment, ethereum, json, store, yaml].flatMap(Object.entries),
)
