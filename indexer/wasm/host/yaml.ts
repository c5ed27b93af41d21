import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml'
import type { Heap, Pointer } from '../heap.ts'
import { MAX_DEPTH } from '../store-values.ts'
import { TYPE } from '../type-ids.ts'
import { KIND, readersOf } from './documents.ts'
import type { HostFunctions } from './types.ts'

type Tree =
  | { readonly kind: 'null' | 'bool'; readonly payload: number }
  | { readonly kind: 'number' | 'string'; readonly text: string }
  | { readonly kind: 'array'; readonly items: Tree[] }
  | { readonly kind: 'object'; readonly entries: [Tree, Tree][] }
  | { readonly kind: 'tagged'; readonly tag: string; readonly value: Tree }

/** Aliases can make a short document stand for a huge one. */
const MAX_NODES = 2_000_000

function scalarOf(value: unknown): Tree {
  if (value === null) return { kind: 'null', payload: 0 }
  if (typeof value === 'boolean') return { kind: 'bool', payload: Number(value) }
  if (typeof value === 'bigint') return { kind: 'number', text: `${value}` }
  if (typeof value !== 'number') return { kind: 'string', text: String(value) }
  const text = `${value}`.replace('Infinity', '.inf').replace('NaN', '.nan').replace('e+', 'e')
  return { kind: 'number', text: /[.e]/.test(text) ? text : `${text}.0` }
}

function treeOf(document: Document): Tree {
  let nodes = 0
  const convert = (node: unknown, depth: number): Tree => {
    if (depth > MAX_DEPTH || ++nodes > MAX_NODES) throw new Error('recursion limit exceeded')
    const inner = (child: unknown): Tree => convert(child, depth + 1)
    if (isAlias(node)) return inner(node.resolve(document))
    let value = scalarOf(isScalar(node) ? node.value : null)
    if (isSeq(node)) value = { kind: 'array', items: node.items.map(inner) }
    if (isMap(node)) {
      const entries = node.items.map((pair): [Tree, Tree] => [inner(pair.key), inner(pair.value)])
      value = { kind: 'object', entries }
    }
    if (!isNode(node) || !node.tag?.startsWith('!')) return value
    // The library reads a scalar under an unknown tag as text.
    if (isScalar(node) && node.type === 'PLAIN') value = parse(String(node.value))
    return { kind: 'tagged', tag: node.tag, value }
  }
  return convert(document.contents, 0)
}

function parse(text: string): Tree {
  const document = parseDocument(text, { intAsBigInt: true, logLevel: 'error' })
  if (document.errors[0]) throw document.errors[0]
  return treeOf(document)
}

function payloadOf(heap: Heap, tree: Tree): number {
  switch (tree.kind) {
    case 'null':
    case 'bool':
      return tree.payload
    case 'number':
    case 'string':
      return heap.newString(tree.text)
    case 'array':
      return heap.newArray(
        TYPE.yamlValues,
        tree.items.map((item) => write(heap, item)),
      )
    case 'tagged':
      return heap.newObject(TYPE.yamlTagged, [heap.newString(tree.tag), write(heap, tree.value)])
    case 'object': {
      const entries = tree.entries.map(([key, value]) =>
        heap.newObject(TYPE.yamlEntry, [write(heap, key), write(heap, value)]),
      )
      return heap.newObject(TYPE.yamlObject, [heap.newArray(TYPE.yamlEntries, entries)])
    }
  }
}

const write = (heap: Heap, tree: Tree): Pointer =>
  heap.newVariant(TYPE.yamlValue, KIND[tree.kind], payloadOf(heap, tree))

export const yaml: HostFunctions = readersOf({
  name: 'yaml',
  wrapped: TYPE.wrappedYaml,
  result: TYPE.yamlResult,
  parse,
  write,
})
