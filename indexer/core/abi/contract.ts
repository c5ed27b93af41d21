import { keccak_256 } from '@noble/hashes/sha3'
import { hexOf, utf8Bytes } from '../bytes.ts'
import { decodeValues } from './decode.ts'
import { AbiError, type AbiType, type AbiValue, type NamedValue, parseType } from './types.ts'

export interface Parameter {
  readonly name: string
  /** As it stands in a signature. */
  readonly text: string
  readonly indexed: boolean
}

/** An event or a function. */
export interface Member {
  readonly name: string
  readonly inputs: readonly Parameter[]
  readonly outputs: readonly Parameter[]
  readonly anonymous: boolean
}

export interface Contract {
  readonly events: readonly Member[]
  readonly functions: readonly Member[]
}

interface JsonEntry {
  type?: string
  name?: string
  indexed?: boolean
  anonymous?: boolean
  inputs?: JsonEntry[]
  outputs?: JsonEntry[]
  components?: JsonEntry[]
}

function typeText({ type, components = [] }: JsonEntry): string {
  if (typeof type !== 'string') throw new AbiError('a parameter has no `type`')
  return type.replace(/^tuple/, () => `(${components.map(typeText)})`)
}

const readParameters = (entries: JsonEntry[] | undefined): Parameter[] =>
  (entries ?? []).map((entry) => ({
    name: entry.name ?? '',
    text: typeText(entry),
    indexed: entry.indexed === true,
  }))

/** Reads a JSON ABI, or a compiler's artifact that holds one. */
export function parseContract(text: string): Contract {
  const json = JSON.parse(text)
  const entries: unknown = json?.abi ?? json?.compilerOutput?.abi ?? json
  if (!Array.isArray(entries)) throw new AbiError('it is not a list of functions and events')
  const members = (type: string): Member[] =>
    entries
      .filter((entry: JsonEntry | null) => (entry?.type ?? 'function') === type)
      .map((entry: JsonEntry) => ({
        name: entry.name ?? '',
        inputs: readParameters(entry.inputs),
        outputs: readParameters(entry.outputs),
        anonymous: entry.anonymous === true,
      }))
  return { events: members('event'), functions: members('function') }
}

const typeList = (parameters: readonly Parameter[]): string =>
  `(${parameters.map(({ text }) => text)})`

export const signatureOf = ({ name, inputs }: Member): string => name + typeList(inputs)

/** The form in which graph-ts names the function that it calls: `name(inputs):(outputs)`. */
export const callSignatureOf = (member: Member): string =>
  signatureOf(member) + (member.outputs.length > 0 ? `:${typeList(member.outputs)}` : '')

export const hashOf = (signature: string): string => hexOf(keccak_256(utf8Bytes(signature)))

export const selectorOf = (member: Member): string => hashOf(signatureOf(member)).slice(0, 10)

export const typesOf = (parameters: readonly Parameter[]): AbiType[] =>
  parameters.map(({ text }) => parseType(text))

/** The member, unless it has a type that cannot be decoded. */
function ifDecodable(member: Member | undefined): Member | undefined {
  try {
    if (member) typesOf([...member.inputs, ...member.outputs])
    return member
  } catch (error) {
    if (error instanceof AbiError) return undefined
    throw error
  }
}

export const findFunction = ({ functions }: Contract, signature: string): Member | undefined =>
  ifDecodable(functions.find((member) => signatureOf(member) === signature))

/** A manifest may leave out `indexed` when the contract has only one event of that name. */
export function findEvent({ events }: Contract, signature: string): Member | undefined {
  const wanted = signature.replace(/\s/g, '')
  const namesakes = events.filter(({ name }) => wanted.startsWith(`${name}(`))
  const exact = namesakes.find(({ name, inputs }) => {
    const types = inputs.map(({ indexed, text }) => (indexed ? `indexed${text}` : text))
    return `${name}(${types})` === wanted
  })
  const plain = namesakes.find((event) => namesakes.length === 1 && signatureOf(event) === wanted)
  return ifDecodable(exact ?? plain)
}

/** Each of these gives `undefined` for data that does not hold the parameters. */
export type ParameterDecoder = (data: string) => NamedValue[] | undefined
export type EventDecoder = (topics: readonly string[], data: string) => NamedValue[] | undefined

export function parameterDecoder(parameters: readonly Parameter[]): ParameterDecoder {
  const types = typesOf(parameters)
  return (data) =>
    decodeValues(types, data)?.map((value, at) => ({
      name: parameters[at]?.name ?? '',
      value,
    }))
}

/** `selector` is the hash of the event's signature. */
export function eventDecoder(event: Member, selector: string): EventDecoder {
  const firstTopic = event.anonymous ? 0 : 1
  const bodyTypes = typesOf(event.inputs.filter((input) => !input.indexed))
  // Of an indexed string, list or struct, the log has only the hash.
  const topicTypes = event.inputs
    .filter((input) => input.indexed)
    .map(({ text }) => parseType(/^(string|bytes)$|[\])]$/.test(text) ? 'bytes32' : text))
  return (topics, data) => {
    if (topics.length !== firstTopic + topicTypes.length) return undefined
    if (!event.anonymous && topics[0] !== selector) return undefined
    let words = '0x'
    for (let at = firstTopic; at < topics.length; at++) words += topics[at]?.slice(2)
    const fromTopics = decodeValues(topicTypes, words)
    const fromBody = bodyTypes.length > 0 ? decodeValues(bodyTypes, data) : []
    if (!fromTopics || !fromBody) return undefined
    const values: NamedValue[] = []
    let topic = 0
    for (const { name, indexed } of event.inputs) {
      const value = indexed ? fromTopics[topic++] : fromBody[values.length - topic]
      values.push({ name, value: value as AbiValue })
    }
    return values
  }
}
