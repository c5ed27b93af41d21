import { findLinks } from '@/domain/find-links.ts'
import { linkTarget } from '@/domain/web-link.ts'

interface MarkdownNode {
  type: string
  value?: string
  url?: string
  alt?: string | null
  children?: MarkdownNode[]
}

/** A code point that Unicode keeps for a program's own use. */
const STAND_IN = '\ufdd0'

/** Hides the underscores in addresses, which Markdown would read as emphasis, until `linkAddresses`. */
export function shieldAddresses(markdown: string): string {
  return markdown.replace(/\.[a-z]{2,20}\/[^\s)\]]+/gi, (path) =>
    path.replace(/(?<!\\)_(?=.*[a-z\d])/gi, STAND_IN),
  )
}

function withLinks(node: MarkdownNode, inLink: boolean): MarkdownNode[] {
  for (const field of ['value', 'url', 'alt'] as const) {
    node[field] &&= node[field].replaceAll(STAND_IN, '_')
  }
  if ((node.type === 'text' || node.type === 'html') && !inLink) {
    return findLinks(node.value ?? '').map(({ text, href }) => {
      const words = { type: 'text', value: text }
      return href ? { type: 'link', url: href, children: [words] } : words
    })
  }
  // In `[example.org](here)` the two halves are swapped, and the words are the address.
  const isDead = node.type === 'link' && !linkTarget(node.url?.replaceAll(' ', '%20') ?? '')
  const isLink = !isDead && (node.type === 'link' || node.type === 'linkReference')
  node.children &&= node.children.flatMap((child) => withLinks(child, inLink || isLink))
  return isDead ? (node.children ?? []) : [node]
}

/** A remark plugin that links the addresses which a host wrote with no markup. */
export function linkAddresses(): (tree: MarkdownNode) => void {
  return (tree) => void withLinks(tree, false)
}
