import type { Store } from '../../store/store.ts'
import type { Block } from '../../store/types.ts'
import type { Hex } from '../../values/value.ts'
import { decodeError, NOWHERE, type QueryError } from '../errors.ts'
import { EnumValue, type Input, invalidArgument } from './input.ts'
import { readHex } from './operand.ts'
import type { SelectedField } from './selection.ts'

export type BlockConstraint =
  | { readonly kind: 'latest'; readonly value?: undefined }
  | { readonly kind: 'hash'; readonly value: Hex }
  | { readonly kind: 'number' | 'number_gte'; readonly value: number }

/** Neighbouring root fields that read the same block. They succeed or fail together. */
export interface FieldGroup {
  readonly constraint: BlockConstraint
  readonly fields: SelectedField[]
  /** Whether all of them say `subgraphError: allow`. */
  allowsErrors: boolean
}

/** Of a block that was asked for by number, Graph Node tells only the number. */
export type ViewedBlock = Pick<Block, 'number'> & Partial<Block>

export function groupByBlock(fields: readonly SelectedField[]): FieldGroup[] {
  const groups: FieldGroup[] = []
  for (const field of fields) {
    const constraint = readConstraint(field.arguments.get('block') ?? null)
    const policy = field.arguments.get('subgraphError')
    const allowsErrors = policy instanceof EnumValue && policy.name === 'allow'
    const last = groups.at(-1)
    if (last?.constraint.kind === constraint.kind && last.constraint.value === constraint.value) {
      last.fields.push(field)
      last.allowsErrors &&= allowsErrors
    } else groups.push({ constraint, fields: [field], allowsErrors })
  }
  return groups
}

function readConstraint(block: Input): BlockConstraint {
  if (!(block instanceof Map)) return { kind: 'latest' }
  const invalid = (): QueryError => invalidArgument('block', block, NOWHERE)
  const kind = (['hash', 'number', 'number_gte'] as const).find((key) => block.has(key))
  const value = kind && block.get(kind)
  if (kind === 'hash' && typeof value === 'string') return { kind, value: readHex(value, invalid) }
  if (kind && kind !== 'hash' && typeof value === 'bigint') return { kind, value: Number(value) }
  throw invalid()
}

/** `elsewhere` holds blocks of the chain that the store has no whole record of. */
export function locateBlock(
  store: Store,
  head: Block,
  constraint: BlockConstraint,
  elsewhere: readonly Block[],
): ViewedBlock {
  const subgraph = `subgraph ${store.definition.deployment}`
  const tooNew = (subject: string, number: number): QueryError =>
    decodeError(
      subject,
      `${subgraph} has only indexed up to block number ${head.number} and data for block number ${number} is therefore not yet available`,
    )
  if (constraint.kind === 'latest') return head
  if (constraint.kind === 'number_gte') {
    if (constraint.value > head.number) throw tooNew('block.number_gte', constraint.value)
    return head
  }
  const block =
    constraint.kind === 'hash'
      ? (elsewhere.find(({ hash }) => hash === constraint.value) ??
        store.blockByHash(constraint.value))
      : { number: constraint.value }
  if (!block) throw decodeError('block.hash', 'no block with that hash found')
  if (block.number > head.number) throw tooNew('block.number', block.number)
  const earliest = store.earliestBlock()
  if (block.number >= earliest) return block
  throw decodeError(
    'block.number',
    `${subgraph} only has data starting at block number ${earliest} and data for block number ${block.number} is therefore not available`,
  )
}
