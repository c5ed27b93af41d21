import { decodeErrorResult, isHex } from 'viem'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import { Failure } from './failure.ts'
import { revertMessages } from './revert-messages.ts'

interface ErrorLink {
  name?: string
  code?: unknown
  status?: number
  data?: unknown
  message?: string
  details?: string
  shortMessage?: string
  cause?: unknown
}

const USER_REJECTED = 4001
/** EIP-5792's codes, then those for a method that the wallet lacks. */
const NO_BATCH = [5700, 5710, 5740, 5750, 5760, 4200, -32601, -32004]
const MAX_CAUSES = 10

export function causesOf(error: unknown): ErrorLink[] {
  const links: ErrorLink[] = []
  for (let link = error; link && typeof link === 'object' && links.length < MAX_CAUSES; ) {
    links.push(link)
    link = (link as ErrorLink).cause
  }
  return links
}

function revertData(error: unknown): Hex | undefined {
  // Some wallets wrap the node's error once more, and bundlers have their own name for it.
  return causesOf(error)
    .map(({ data }) => Object(data).data ?? Object(data).revertData ?? data)
    .find((data): data is Hex => isHex(data) && data.length >= 10)
}

function decodeRevert(
  error: unknown,
): { errorName: string; args?: readonly unknown[] } | undefined {
  const data = revertData(error)
  try {
    return data && decodeErrorResult({ abi: turnoutAbi, data })
  } catch {
    return undefined
  }
}

/** The name of the Turnout error behind a failed call, if it is one. */
export function contractErrorName(error: unknown): keyof typeof revertMessages | undefined {
  const name = decodeRevert(error)?.errorName
  return name && name in revertMessages ? (name as keyof typeof revertMessages) : undefined
}

/** Whether the call broke one of Turnout's own rules, rather than failing in the token. */
export function isTurnoutRefusal(error: unknown): boolean {
  return ![undefined, 'SafeERC20FailedOperation'].includes(contractErrorName(error))
}

/** The node gave no answer, which must not be taken for a refusal. */
export function isUnreachable(error: unknown): boolean {
  const names = ['NodeUnreachable', 'HttpRequestError', 'TimeoutError']
  return causesOf(error).some(({ name = '' }) => names.includes(name))
}

/** The wallet sent nothing because it will not batch these calls, or its owner declined the upgrade. */
export function refusesBatch(error: unknown): boolean {
  return causesOf(error).some(({ code }) => NO_BATCH.includes(code as number))
}

/** Turns whatever a wallet, node or contract threw into one plain sentence. */
export function explain(error: unknown): Failure {
  if (error instanceof Failure) return error
  const links = causesOf(error)
  if (links.some(({ code }) => code === USER_REJECTED)) {
    return new Failure('rejected', 'You declined in your wallet, so nothing was sent.')
  }

  const revert = decodeRevert(error)
  const name = contractErrorName(error)
  if (name) {
    const sentence = revertMessages[name]
    return new Failure(
      'reverted',
      typeof sentence === 'string' ? sentence : sentence(revert?.args ?? []),
    )
  }
  const has = (...names: string[]): boolean => links.some((link) => names.includes(link.name ?? ''))
  if (revertData(error) || has('ExecutionRevertedError')) {
    // Turnout has no revert strings or unnamed errors, so this came from the token.
    const reason =
      revert?.errorName === 'Error' ? `: ${String(revert.args?.[0]).slice(0, 120)}` : ''
    return new Failure('reverted', `The token refused the transfer${reason}.`)
  }
  if (has('InsufficientFundsError')) {
    return new Failure('no-funds', `You have too little ${site().chain.nativeCurrency.symbol}.`)
  }
  if (isUnreachable(error)) {
    return new Failure('error', 'The network could not be reached. Check your connection.')
  }
  const [top] = links
  const detail = top?.details ?? top?.shortMessage ?? top?.message ?? String(error)
  return new Failure('error', `That did not work: ${detail.slice(0, 200)}`)
}
