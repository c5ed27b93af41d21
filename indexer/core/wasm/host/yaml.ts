import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  visit,
} from 'yaml'
import { readYaml } from '../../yaml.ts'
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

/** Unlike YAML 1.2, Graph Node reads binary numbers, and takes a leading zero for text. */
function readScalar({ type, tag, source = '', value }: Scalar): unknown {
  if (type !== 'PLAIN' || tag) return value
  if (/^0b[01]+$/.test(source)) return BigInt(source)
  return /^[+-]?0\d+$/.test(source) ? source : value
}

function scalarOf(value: unknown): Tree {
  if (value === null) return { kind: 'null', payload: 0 }
  if (typeof value === 'boolean') return { kind: 'bool', payload: Number(value) }
  if (typeof value === 'bigint') return { kind: 'number', text: `${value}` }
  if (typeof value !== 'number') return { kind: 'string', text: String(value) }
  const text = `${value}`.replace('Infinity', '.inf').replace('NaN', '.nan').replace('e+', 'e')
  return { kind: 'number', text: /[.e]/.test(text) ? text : `${text}.0` }
}

/** What each alias stands for, in one pass over the document. */
function targetsOf(document: Document): Map<Node, Node> {
  const anchors = new Map<string, Node>()
  const targets = new Map<Node, Node>()
  visit(document, {
    Node(_, node) {
      if (node.anchor) anchors.set(node.anchor, node)
      if (!isAlias(node)) return
      const target = anchors.get(node.source)
      if (!target) throw new Error(`unknown anchor \`${node.source}\``)
      targets.set(node, target)
    },
  })
  return targets
}

function treeOf(document: Document): Tree {
  const targets = targetsOf(document)
  let nodes = 0
  const convert = (node: unknown, depth: number): Tree => {
    if (depth > MAX_DEPTH || ++nodes > MAX_NODES) throw new Error('recursion limit exceeded')
    const inner = (child: unknown): Tree => convert(child, depth + 1)
    if (isAlias(node)) return inner(targets.get(node))
    let value = scalarOf(isScalar(node) ? readScalar(node) : null)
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

const parse = (text: string): Tree => treeOf(readYaml(text, { intAsBigInt: true }))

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
