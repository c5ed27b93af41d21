const INDEXER = `0x${'1d'.repeat(20)}`

export interface GatewayOptions {
  /** The host names that the API key is limited to. With none, any `Origin` will do. */
  domains?: string[]
}

/** What The Graph's gateway says to a request from that origin, if it refuses it. */
export function refuseOrigin({ domains }: GatewayOptions, origin?: string): string | undefined {
  const host = origin && URL.canParse(origin) ? new URL(origin).hostname : undefined
  if (host && (domains?.includes(host) ?? true)) return undefined
  return 'auth error: domain not authorized by user'
}

/** Graph Node's error as the gateway passes it on: a pruned block and a future one read alike. */
export function inGatewayWords(message: string, latest: number): string {
  const unavailable = (reason: string): string =>
    `bad indexers: {${INDEXER}: Unavailable(${reason})}`
  const missing = /and data for block number (\d+) is therefore not/.exec(message)?.[1]
  if (missing) return unavailable(`missing block: ${missing}, latest: ${latest}`)
  return message.includes('no block with that hash') ? unavailable('missing block') : message
}
