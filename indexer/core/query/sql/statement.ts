import type { SubgraphSchema } from '../../schema/model.ts'
import type { Cell } from '../../store/encoding.ts'
import type { Layout } from '../../store/layout.ts'
import type { Snapshot } from '../../store/reader.ts'

/** The store at one block. */
export interface View {
  readonly schema: SubgraphSchema
  readonly layout: Layout
  readonly snapshot: Snapshot
  readonly block: number
  readonly isHead: boolean
}

/** Gathers a statement's parameters while its text is put together. Values never enter the text. */
export class Statement {
  readonly view: View
  readonly parameters: Cell[] = []
  /** Why Graph Node would fail to run this. Any error in putting it together comes first. */
  refusal: string | undefined
  #aliases = 0
  #block: string | undefined

  constructor(view: View) {
    this.view = view
  }

  bind(value: Cell): string {
    return `?${this.parameters.push(value)}`
  }

  /** For `IN`. One parameter holds the list, so the text is the same whatever its length. */
  bindList(values: readonly Cell[]): string {
    return elementsOf(this.bind(JSON.stringify(values)))
  }

  get block(): string {
    this.#block ??= this.bind(this.view.block)
    return this.#block
  }

  /** Gives a stand-in for the SQL that could not be written. */
  refuse(reason: string): string {
    this.refusal ??= reason
    return 'NULL'
  }

  alias(): string {
    return `a${this.#aliases++}`
  }
}

export function elementsOf(list: string): string {
  return `(SELECT value FROM json_each(${list}))`
}

/** Joins as a balanced tree, since SQLite limits the depth of an expression. */
export function combine(operator: 'AND' | 'OR', terms: readonly string[]): string {
  const [only = operator === 'AND' ? '1' : '0'] = terms
  if (terms.length <= 1) return only
  if (terms.length <= 16) return `(${terms.join(` ${operator} `)})`
  const half = terms.length >> 1
  const halves = [terms.slice(0, half), terms.slice(half)]
  return combine(
    operator,
    halves.map((part) => combine(operator, part)),
  )
}
