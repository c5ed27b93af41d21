import type { Hex } from 'viem'
import { parse } from 'yaml'
import { ipfsMethod } from '../deploy/publish.ts'
import { type Finding, fail, ok, warn } from './finding.ts'
import { ask, type IndexState, type Subject } from './index-state.ts'

/** A range of logs that public nodes serve in one call. */
const LOG_RANGE = 2000

type Source = { address?: string; startBlock?: number } | undefined

async function manifestSource(ipfsUrl: string, cid: string): Promise<Source> {
  const signal = AbortSignal.timeout(15_000)
  const response = await fetch(ipfsMethod(ipfsUrl, `cat?arg=${cid}`), { method: 'POST', signal })
  return parse(await response.text()).dataSources[0].source
}

/** Whether the newest log that the subgraph knows came from the contract. */
async function lastLogMatches({ url, client, config }: Subject): Promise<boolean | undefined> {
  const { activities } = await ask<{ activities: { transactionHash: Hex }[] }>(
    url,
    '{ activities(first: 1, orderBy: id, orderDirection: desc) { transactionHash } }',
  )
  const hash = activities[0]?.transactionHash
  const receipt = hash && (await client.getTransactionReceipt({ hash }).catch(() => undefined))
  return receipt?.logs.some(({ address }) => address.toLowerCase() === config.contract)
}

/** Whether the subgraph lacks the newest log that the contract emitted in its latest blocks. */
async function missesLogs({ url, client, config }: Subject, head: number): Promise<boolean> {
  const fromBlock = BigInt(Math.max(0, head - LOG_RANGE))
  const logs = await client
    .getLogs({ address: config.contract, fromBlock, toBlock: BigInt(head) })
    .catch(() => [])
  const hash = logs.at(-1)?.transactionHash
  if (!hash) return false
  const query = `{ activities(first: 1, where: { transactionHash: "${hash}" }) { id } }`
  return (await ask<{ activities: unknown[] }>(url, query)).activities.length === 0
}

/** No query says what a subgraph indexes, so this weighs its logs, its manifest and our record. */
export async function checkSource(subject: Subject, state: IndexState): Promise<Finding> {
  const { config, record, ipfsUrl } = subject
  const { contract, startBlock } = config
  const matches = await lastLogMatches(subject)
  const source = ipfsUrl
    ? await manifestSource(ipfsUrl, state.deployment).catch(() => undefined)
    : undefined
  const named = source?.address?.toLowerCase()
  const recorded = record?.subgraph === state.deployment ? record.contract : undefined
  const other = [named, recorded].find((address) => address && address !== contract)

  if (other) return fail(`It indexes ${other}, not ${contract}.`)
  if (matches === false) return fail(`It indexes another contract than ${contract}.`)
  if (await missesLogs(subject, state.block.number)) {
    return fail(`It lacks logs of ${contract}: it indexes another contract, or starts too late.`)
  }
  if ((source?.startBlock ?? 0) > startBlock) {
    return fail(`It starts at block ${source?.startBlock}, after the contract's ${startBlock}.`)
  }
  if (matches || named || recorded) return ok(`It indexes ${contract}.`)
  return warn('Nothing shows which contract it indexes. Create an event, or give --ipfs.')
}
