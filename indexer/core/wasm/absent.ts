// Most mappings read only what a log says of its block and transaction, so the rest is not fetched
// until one does. Until then each other field points past the end of memory, and reading it fails.
import type { Pointer } from './heap.ts'

/** Above any memory, and different for each field, so that no two compare as the same object. */
export const absentAt = (field: number): Pointer => -(2 ** 30) + 16 * field

/**
 * The places of `Transaction.to`, `Block.size` and `Block.baseFeePerGas`. A mapping can test these
 * for null without following the pointer, so `instrument` makes loading one fail.
 */
export const NULLABLE_FIELDS: readonly number[] = [3, 13, 14]
