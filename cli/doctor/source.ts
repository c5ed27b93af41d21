import type { Hex } from 'viem'
import { parse } from 'yaml'
import type { LogRead, RawLog } from '../../src/domain/log-reader.ts'
import { ipfsMethod } from '../deploy/subgraph.ts'
import { type Finding, fail, ok, warn } from './finding.ts'
import { ask, type IndexState, type Subject } from './index-state.ts'

type Source = { address?: string; startBlock?: number } | undefined

async function manifestSource(ipfsUrl: string, cid: string): Promise<Source> {
  const signal = AbortSignal.timeout(15_000)
  const response = await fetch(ipfsMethod(ipfsUrl, `cat?arg=${cid}`), { method: 'POST', signal })
  return parse(await response.text()).dataSources[0].source
}

/** Whether the newest log that the subgraph knows came from the contract. */
async function lastLogMatches(subject: Subject): Promise<boolean | undefined> {
  const { node, config } = subject
  const { activities } = await ask<{ activities: { transactionHash: Hex }[] }>(
    subject,
    '{ activities(first: 1, orderBy: id, orderDirection: desc) { transactionHash } }',
  )
  const hash = activities[0]?.transactionHash
  const receipt = hash && (await node.client.getTransactionReceipt({ hash }).catch(() => undefined))
  return receipt?.logs.some(({ address }) => address.toLowerCase() === config.contract)
}

async function hasIndexed(subject: Subject, log: RawLog): Promise<boolean> {
  const block = `{ number_gte: ${Number(log.blockNumber)} }`
  const where = `{ transactionHash: "${log.transactionHash}" }`
  const query = `{ activities(first: 1, where: ${where}, block: ${block}) { id } }`
  return (await ask<{ activities: unknown[] }>(subject, query)).activities.length > 0
}

/** Says which blocks a fruitless search left out. */
function unsearched({ outcome, covered }: LogRead): string {
  if (outcome === 'complete' || outcome === 'found') return ''
  const searched = covered ? `only blocks ${covered.from} to ${covered.to}` : 'no blocks'
  return ` The node searched ${searched} for the contract's logs.`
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
  const search = await subject.node.findNewestLog({ to: state.block.number })
  const [newest] = search.logs
  if (newest && !(await hasIndexed(subject, newest))) {
    return fail(`It lacks logs of ${contract}: it indexes another contract, or starts too late.`)
  }
  if ((source?.startBlock ?? 0) > startBlock) {
    return fail(`It starts at block ${source?.startBlock}, after the contract's ${startBlock}.`)
  }
  if (matches || named || recorded) return ok(`It indexes ${contract}.`)
  return warn(
    `Nothing shows which contract it indexes.${unsearched(search)} Create an event, or give --ipfs.`,
  )
}
