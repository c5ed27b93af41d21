export type LogLevel = 'debug' | 'info' | 'warn' | 'error'
export type Log = (level: LogLevel, message: string) => void

export interface BlockPointer {
  number: number
  hash: string
}

export interface SubgraphError {
  message: string
  handler: string | null
  block: BlockPointer | null
  deterministic: boolean
}
