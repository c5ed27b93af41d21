// A browser that translates a page rewrites it behind React's back. Chrome and Edge put `<font>`
// elements in place of text, Safari makes new text nodes, Firefox deals the words out again among the
// old ones, and all of them reorder a sentence's parts. React would then throw, or update text that is
// no longer shown. So whenever React changes a sentence, the whole sentence is written afresh from
// React's own tree, and the browser translates it again.
import type { Root } from 'react-dom/client'

/** The part of React's tree that is read here. It is no public API: e2e/translation.spec.ts holds it. */
interface Fiber {
  tag: number
  child: Fiber | null
  sibling: Fiber | null
  /** The same fiber before this commit. */
  alternate: Fiber | null
  stateNode: Element | Text
  /** A text's string, or an element's props. */
  memoizedProps: string | { children?: unknown }
  memoizedState: unknown
}

const PORTAL = 4
const ELEMENT = 5
const TEXT = 6
/** Has state while Suspense hides what is inside it. */
const OFFSCREEN = 22

/** Elements that a translator takes as part of the sentence around them. */
const INLINE = /^(a|abbr|b|bdi|code|em|i|kbd|label|mark|small|span|strong|sub|sup|time)$/

interface Part {
  /** Missing for an element's only text, which React keeps no node for. */
  fiber?: Fiber
  text?: string
}

const isInline = ({ stateNode }: Fiber): boolean => INLINE.test((stateNode as Element).localName)

/** The children that React means an element to have. */
function partsOf(parent: Fiber, hidden = false): Part[] {
  const only = parent.tag === ELEMENT && (parent.memoizedProps as { children?: unknown }).children
  if (/string|number|bigint/.test(typeof only)) return only === '' ? [] : [{ text: `${only}` }]
  const parts: Part[] = []
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const { tag } = fiber
    if (tag === ELEMENT) parts.push({ fiber })
    else if (tag === TEXT) parts.push({ fiber, text: hidden ? '' : `${fiber.memoizedProps}` })
    else if (tag !== PORTAL) {
      parts.push(...partsOf(fiber, hidden || (tag === OFFSCREEN && !!fiber.memoizedState)))
    }
  }
  return parts
}

function hasChanged(element: Fiber, before: Fiber): boolean {
  const [parts, old] = [partsOf(element), partsOf(before)]
  return (
    parts.length !== old.length ||
    parts.some(
      ({ fiber, text }, at) =>
        text !== old[at]?.text || fiber?.stateNode !== old[at]?.fiber?.stateNode,
    )
  )
}

/** Collects the elements that hold a sentence which this commit changed. */
function findChanges(fiber: Fiber, around: Fiber | undefined, changed: Set<Fiber>): Set<Fiber> {
  const before = fiber.alternate
  if (!before) return changed
  const isElement = fiber.tag === ELEMENT
  const sentence = isElement && !(around && isInline(fiber)) ? fiber : around
  if (isElement && sentence && hasChanged(fiber, before)) changed.add(sentence)
  if (fiber.child !== before.child) {
    for (let child = fiber.child; child; child = child.sibling) {
      findChanges(child, sentence, changed)
    }
  }
  return changed
}

function isUntouched(element: Fiber): boolean {
  const nodes = element.stateNode.childNodes
  const parts = partsOf(element)
  return (
    nodes.length === parts.length &&
    parts.every(
      ({ fiber, text }, at) =>
        (!fiber || fiber.stateNode === nodes[at]) &&
        (text === undefined
          ? !(fiber && isInline(fiber)) || isUntouched(fiber)
          : text === nodes[at]?.nodeValue),
    )
  )
}

function nodeFor({ fiber, text }: Part): Node {
  if (fiber && text === undefined) {
    if (isInline(fiber)) rewrite(fiber)
    return fiber.stateNode
  }
  // Always a new node, so that a translation of the old words that is still on its way misses it.
  const node = new Text(text)
  for (const copy of [fiber, fiber?.alternate]) if (copy) copy.stateNode = node
  return node
}

/** Elements that are in order stay put, and so keep their focus and scroll position. */
function rewrite(element: Fiber): void {
  const parent = element.stateNode
  const wanted = new Set(partsOf(element).map(nodeFor))
  for (const node of [...parent.childNodes]) {
    // What has no words is no translator's: a password manager's button, say.
    if (!wanted.has(node) && (node instanceof Text || node.textContent)) node.remove()
  }
  let next = parent.firstChild
  for (const node of wanted) {
    while (next && !wanted.has(next)) next = next.nextSibling
    if (node === next) next = next.nextSibling
    else parent.insertBefore(node, next)
  }
}

/** React may name a child that the translator took away. `rewrite` puts the order right afterwards. */
function forgiveMissingChildren(): void {
  const { insertBefore } = Node.prototype
  Node.prototype.insertBefore = function <Child extends Node>(node: Child, next: Node | null) {
    return insertBefore.call(this, node, next?.parentNode === this ? next : null) as Child
  }
  Node.prototype.removeChild = <Child extends Node>(child: Child): Child => {
    ;(child as Node as ChildNode).remove()
    return child
  }
}

/** Call it before the root's first render. A page that nobody has rewritten is only read. */
export function surviveTranslation(root: Root): void {
  forgiveMissingChildren()
  const tree = (root as unknown as { _internalRoot: { current: Fiber } })._internalRoot
  const { lang } = document.documentElement
  let { current } = tree
  let translated = false
  // React sets this once it has changed the page, and before any layout effect can look at it.
  Object.defineProperty(tree, 'current', {
    get: () => current,
    set(committed: Fiber) {
      current = committed
      for (const sentence of findChanges(committed, undefined, new Set())) {
        translated ||= document.documentElement.lang !== lang || !isUntouched(sentence)
        if (translated) rewrite(sentence)
      }
    },
  })
}
