import {
  type Contract,
  callSignatureOf,
  type Member,
  selectorOf,
  typesOf,
} from '../../abi/contract.ts'
import { decodeValues } from '../../abi/decode.ts'
import { encodeArguments, encodeValues } from '../../abi/encode.ts'
import { AbiError, type AbiType, parseType } from '../../abi/types.ts'
import { hexOf } from '../../bytes.ts'
import { isBefore } from '../../manifest/types.ts'
import { MappingError } from '../errors.ts'
import { newAbiValue, newAbiValues, readAbiValue, readAddress } from '../ethereum-values.ts'
import { newQuantity } from '../numbers.ts'
import { TYPE } from '../type-ids.ts'
import type { Host, HostFunctions, Scope } from './types.ts'

function findFunction(contract: Contract | undefined, name: string, signature: string): Member {
  if (!contract) {
    throw new MappingError(
      `Could not find ABI for contract "${name}", try adding it to the 'abis' section of the subgraph manifest`,
    )
  }
  const member = contract.functions.find(
    (each) => signature.startsWith(each.name) && callSignatureOf(each) === signature,
  )
  if (member) return member
  throw new MappingError(
    `Unknown function "${name}::${signature.split('(')[0]}" with signature \`${signature}\` called from WASM runtime`,
  )
}

function chainScope({ scope }: Host, name: string, since = '0.0.5'): Scope {
  if (scope.source.region !== 0) {
    throw new MappingError(`${name} is not available in a file data source`)
  }
  if (!isBefore(scope.source.mapping.apiVersion, since)) return scope
  throw new MappingError(`${name} call is not supported before API version ${since}`)
}

function tryParseType(text: string): AbiType | undefined {
  try {
    return parseType(text)
  } catch (error) {
    if (error instanceof AbiError) return undefined
    throw error
  }
}

export const ethereum: HostFunctions = {
  'ethereum.call': (host, call) => {
    const { heap } = host
    const scope = chainScope(host, 'ethereum.call')
    const name = heap.string(heap.field(call, 0))
    const address = hexOf(readAddress(heap, heap.field(call, 1)))
    const signature = heap.string(heap.field(call, 3))
    const values = heap.array(heap.field(call, 4), (item) => readAbiValue(heap, item))
    const member = findFunction(scope.source.contracts.get(name), name, signature)
    const data = hexOf(encodeArguments(typesOf(member.inputs), values)).slice(2)
    const answer = scope.call(address, selectorOf(member) + data)
    // An empty answer, or one that does not fit the ABI, counts as a revert.
    if (answer === null || answer === '0x') return 0
    const outputs = decodeValues(typesOf(member.outputs), answer)
    return outputs ? newAbiValues(heap, outputs) : 0
  },
  'ethereum.getBalance': (host, address) => {
    const scope = chainScope(host, 'ethereum.getBalance', '0.0.9')
    return newQuantity(host.heap, scope.balance(hexOf(readAddress(host.heap, address))))
  },
  'ethereum.hasCode': (host, address) => {
    const scope = chainScope(host, 'ethereum.hasCode', '0.0.9')
    const code = scope.code(hexOf(readAddress(host.heap, address)))
    return host.heap.newObject(TYPE.wrappedBool, [Number(code !== '0x')])
  },
  'ethereum.encode': ({ heap }, value) => heap.newBytes(encodeValues([readAbiValue(heap, value)])),
  'ethereum.decode': ({ heap }, text, data) => {
    const type = tryParseType(heap.string(text))
    const value = type && decodeValues([type], heap.hex(data))?.[0]
    return value ? newAbiValue(heap, value) : 0
  },
}
