/** What was fetched is no longer, or never was, all from one chain. */
export class ChainMoved extends Error {
  override name = 'ChainMoved'
  override message = "The node's answers about blocks, logs and receipts do not agree"
}
