// Data sources, IPFS, logging and aborting.

import { utf8Bytes, utf8Text } from '../../bytes.ts'
import type { LogLevel } from '../../types.ts'
import { CutOffError, MappingError } from '../errors.ts'
import type { Pointer } from '../heap.ts'
import { newEntity, newValue, readEntity, readValue } from '../store-values.ts'
import { parseBytes } from './documents.ts'
import { JSON_FORMAT } from './json.ts'
import type { Host, HostFunction, HostFunctions } from './types.ts'

/** In the order of graph-ts's `log.Level`. The first is critical. */
const LEVELS: readonly LogLevel[] = ['error', 'error', 'warn', 'info']

/** Roughly what a data source costs the host beyond its data. */
const SOURCE_BYTES = 2000

function create({ heap, scope }: Host, name: Pointer, list: Pointer, context?: Pointer): void {
  const before = heap.bytesRead
  const parameters = heap.array(list, (item) => heap.string(item))
  const values = context === undefined ? undefined : readEntity(heap, context)
  scope.createSource(heap.string(name), parameters, values)
  scope.retain(SOURCE_BYTES + heap.bytesRead - before)
}

const reading =
  (as: 'file' | 'block'): HostFunction =>
  ({ heap, scope }, link) => {
    const bytes = scope.readFile(heap.string(link), as)
    return bytes ? heap.newBytes(bytes) : 0
  }

const mapLines: HostFunction = (host, linkPointer, namePointer, dataPointer, flags) => {
  const { heap, scope } = host
  const [link, callback] = [heap.string(linkPointer), heap.string(namePointer)]
  const userData = readValue(heap, dataPointer)
  if (!heap.array(flags, (flag) => heap.string(flag)).includes('json')) {
    throw new MappingError("Flags must contain 'json'")
  }
  const file = scope.readFile(link, 'file')
  if (!file) throw new CutOffError(`ipfs.map could not read the file ${link}`)
  for (const line of utf8Text(file).split('\n')) {
    if (line.trim() === '') continue
    const value = parseBytes(JSON_FORMAT, utf8Bytes(line))
    host.callBack(callback, (own) => [JSON_FORMAT.write(own, value), newValue(own, userData)])
  }
}

export const environment: HostFunctions = {
  abort: ({ heap }, message, file, line, column) => {
    const place = file
      ? `${heap.string(file)}, line ${line}, column ${column}`
      : 'an unknown location'
    const reason = message ? `message: ${heap.string(message)}` : 'no message'
    throw new MappingError(`Mapping aborted at ${place}, with ${reason}`)
  },
  'log.log': ({ heap, scope }, level, pointer) => {
    const message = heap.string(pointer)
    if (level === 0) {
      throw new MappingError(`Critical error logged in mapping with log message: ${message}`)
    }
    scope.log(LEVELS[level] ?? 'debug', message)
  },

  'dataSource.create': (host, name, parameters) => create(host, name, parameters),
  'dataSource.createWithContext': create,
  'dataSource.address': ({ heap, scope }) => heap.newHex(scope.source.address ?? '0x'),
  'dataSource.network': ({ heap, network }) => heap.newString(network),
  'dataSource.context': ({ heap, scope }) => newEntity(heap, scope.source.context ?? new Map()),

  'ipfs.cat': reading('file'),
  'ipfs.getBlock': reading('block'),
  'ipfs.map': mapLines,

  // So does a Graph Node whose operator has not loaded the table.
  'ens.nameByHash': () => {
    throw new CutOffError('ens.nameByHash is not supported: there is no table of ENS names')
  },
}
