// One transaction's life as a function of time, and a node whose backends each see an earlier time.
import fc from 'fast-check'
import { readLogs } from '@/domain/log-reader.ts'
import type { Observer } from '../inspect.ts'
import type { TransactionRecord } from '../record.ts'

export const MAX_LAG = 10_000
const BLOCK_MS = 2000
const FIRST_BLOCK = 1000
const LOG_CAP = 500
const NONCE = 7
const [SENDER, BUNDLER, CONTRACT, TOPIC] = ['0xa1', '0xb2', '0xc3', '0xd4'] as const
const [OURS, OTHER] = ['0x01', '0x02'] as const

/** `hidden` is on its way through a sequencer or a multisig, where no node shows it. */
export type Fate = 'pending' | 'hidden' | 'absent' | 'done' | 'refused' | 'replaced'

const KINDS = {
  mined: { fate: 'done', hash: OURS, from: SENDER },
  reverted: { fate: 'refused', hash: OURS, from: SENDER, status: '0x0' },
  'sped up': { fate: 'done', hash: OTHER, from: SENDER },
  cancelled: { fate: 'replaced', hash: OTHER, from: SENDER },
  dropped: { fate: 'absent', hash: OURS, from: SENDER },
  bundled: { fate: 'done', hash: OURS, from: BUNDLER },
  'failed in a bundle': { fate: 'refused', hash: OURS, from: BUNDLER },
  multisig: { fate: 'done', hash: OTHER, from: BUNDLER },
} as const

const time = (max: number) => fc.integer({ min: 500, max })

export const schedules = fc
  .record({
    kind: fc.constantFrom(...(Object.keys(KINDS) as (keyof typeof KINDS)[])),
    minedAt: fc.oneof(time(4000), time(60_000), time(3_000_000)),
    showsPool: fc.boolean(),
    lags: fc.array(fc.nat(MAX_LAG), { minLength: 1, maxLength: 4 }),
    /** Of answers that are `null`, and as many again that are 429. */
    faultShare: fc.constantFrom(0, 0.05, 0.2),
    reorg: fc.option(
      fc.record({
        after: time(40_000),
        minedAgainAfter: fc.option(fc.nat(30_000), { nil: undefined }),
      }),
      { nil: undefined, freq: 2 },
    ),
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
  })
  .map((drawn) => ({ ...drawn, settledBy: drawn.minedAt + 80_000 }))

type Schedule = typeof schedules extends fc.Arbitrary<infer Drawn> ? Drawn : never

const hex = (number: number) => `0x${number.toString(16)}` as const
const headAt = (at: number) => FIRST_BLOCK + Math.floor(at / BLOCK_MS)
const nextBlockAt = (at: number) => Math.ceil(at / BLOCK_MS) * BLOCK_MS

export function truthAt({ kind, minedAt, showsPool, reorg }: Schedule, at: number) {
  const first = nextBlockAt(minedAt)
  const isReorged = !!reorg && at >= first + reorg.after
  const hashOf = (block: number) => hex(block * 2 + Number(isReorged && block >= headAt(first)))
  const again =
    reorg?.minedAgainAfter === undefined ? Infinity : reorg.after + reorg.minedAgainAfter
  const includedAt = isReorged ? nextBlockAt(first + again) : first
  const waiting = showsPool && kind !== 'multisig' ? 'pending' : 'hidden'
  const fate: Fate =
    includedAt === Infinity ? 'absent' : at < includedAt ? waiting : KINDS[kind].fate
  const number = headAt(includedAt)
  const isIncluded = at >= includedAt && kind !== 'dropped'
  return { fate, hashOf, block: isIncluded ? { number, hash: hashOf(number) } : undefined }
}

export function firstRecord({ kind }: Schedule): TransactionRecord {
  return {
    id: '1',
    kind: 'rsvp',
    title: '',
    success: '',
    from: SENDER,
    state: 'sent',
    since: 0,
    startBlock: FIRST_BLOCK - 3,
    evidence: { address: CONTRACT, topics: [[TOPIC]] },
    hash: OURS,
    nonce: KINDS[kind].from === SENDER ? NONCE : undefined,
  }
}

function answerAt(schedule: Schedule, at: number, method: string, [subject, tag]) {
  const { hash, from, status = '0x1' } = KINDS[schedule.kind] as Record<string, string>
  const { fate, block, hashOf } = truthAt(schedule, at)
  const head = headAt(at)
  const receiptIn = ({ fate, block }: ReturnType<typeof truthAt>, blockHash = block!.hash) => {
    const place = { transactionHash: hash, blockNumber: hex(block!.number), blockHash }
    const logs =
      fate === 'done' ? [{ ...place, address: CONTRACT, topics: [TOPIC], logIndex: '0x0' }] : []
    return { ...place, from, to: from === SENDER ? CONTRACT : BUNDLER, status, logs }
  }
  const receipt = block && receiptIn({ fate, block, hashOf })
  const transaction = { hash, from, nonce: hex(NONCE) }
  switch (method) {
    case 'eth_blockNumber':
      return hex(head)
    case 'eth_getCode':
      return from === SENDER ? '0x' : '0x60'
    case 'eth_getTransactionReceipt': {
      const soon = truthAt(schedule, at + BLOCK_MS / 2)
      if (subject !== hash) return null
      return receipt ?? (soon.block ? receiptIn(soon, '0x0') : null)
    }
    case 'eth_getTransactionByHash':
      return (block ? subject === hash : fate === 'pending' && subject === OURS)
        ? transaction
        : null
    case 'eth_getTransactionCount':
      if (Number(tag) > head) throw new Error('header not found')
      return hex(NONCE + Number(from === SENDER && !!block && block.number <= Number(tag)))
    case 'eth_getBlockByNumber': {
      const transactions = block?.number === Number(subject) ? [transaction] : []
      return Number(subject) > head ? null : { hash: hashOf(Number(subject)), transactions }
    }
    default: {
      const [low, high] = [Number(subject.fromBlock), Number(subject.toBlock)]
      if (high - low >= LOG_CAP) throw new Error(`eth_getLogs is limited to a ${LOG_CAP} range`)
      // Blocks that this backend lacks are left out without a word.
      return block && block.number >= low && block.number <= high ? receipt!.logs : []
    }
  }
}

export function observerOf(schedule: Schedule, clock: { now: number }, paceMs: number): Observer {
  let state = schedule.seed
  const random = () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
  const backend = () => {
    clock.now += 50
    if (random() < schedule.faultShare) throw new Error('over rate limit')
    const at = clock.now - schedule.lags[Math.floor(random() * schedule.lags.length)]!
    return (method, params) => {
      const isLost = /Receipt|ByHash|ByNumber/.test(method) && random() < schedule.faultShare
      return isLost ? null : answerAt(schedule, at, method, params)
    }
  }
  const post = async (calls) => {
    const ask = backend()
    return calls.map(({ id, method, params }) => {
      try {
        return { id, result: ask(method, params) }
      } catch ({ message }) {
        return { id, error: { code: -32614, message } }
      }
    })
  }
  const ask = async (method, params) => backend()(method, params) as never
  // The app's own asks again five times.
  const rpc = (method, params) => ask(method, params).catch(() => ask(method, params))
  const pause = async (ms: number) => {
    clock.now += ms
  }
  const limits = {}
  let newest = 0
  return {
    rpc,
    async readHead() {
      newest = Math.max(newest, Number(await rpc('eth_blockNumber', [])))
      return newest
    },
    readLogs: (query) => readLogs(post, limits, { ...query, pause }),
    batchStatus: async () => undefined,
    whyReverted: async () => 'It reverted.',
    isOtherAttempt: () => false,
    now: () => clock.now,
    paceMs,
  }
}
