import {
  type Address,
  encodeFunctionData,
  formatUnits,
  isAddress,
  parseAbi,
  toHex,
  zeroHash,
} from 'viem'
import { entryPoint08Abi } from 'viem/account-abstraction'
import type { SiteConfig, SponsorConfig } from '../../src/domain/config.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { ENTRY_POINT, SIMPLE_7702_ACCOUNT, STUB_SIGNATURE } from '../account-contracts.ts'
import { describeError } from '../errors.ts'
import { recentBlock } from '../node-client.ts'
import { RpcError, rpc } from '../rpc.ts'
import { shown, sponsorUrls } from '../urls.ts'
import { checkCors } from './cors.ts'
import { type Finding, fail, isOriginRefusal, ok, orFailure, unanswered, warn } from './finding.ts'
import type { SiteNode } from './node.ts'

const UNKNOWN_METHOD = -32601
const accountAbi = parseAbi(['function execute(address target, uint256 value, bytes data)'])

interface Subject {
  sponsor: SponsorConfig
  config: SiteConfig
  node: SiteNode
  origin?: string
}

function ask<Result>(
  { origin }: Subject,
  url: string,
  method: string,
  params: unknown[] = [],
): Promise<Result> {
  return rpc(url, method, params, origin ? { origin } : {})
}

async function checkContracts({ node: { client } }: Subject): Promise<Finding> {
  const blockNumber = await recentBlock(client)
  const contracts = { 'EntryPoint 0.8': ENTRY_POINT, Simple7702Account: SIMPLE_7702_ACCOUNT }
  for (const [name, address] of Object.entries(contracts)) {
    if (await client.getCode({ address, blockNumber })) continue
    return fail(`This chain has no ${name} at ${address}, so nothing can be sponsored.`)
  }
  return ok('The chain has EntryPoint 0.8 and Simple7702Account.')
}

async function checkBundler(subject: Subject): Promise<Finding> {
  const { bundlerUrl } = subject.sponsor
  const { id } = subject.config.chain
  const name = `The bundler at ${shown(bundlerUrl)}`
  const served = Number(await ask(subject, bundlerUrl, 'eth_chainId'))
  if (served !== id) return fail(`${name} serves chain ${served}, not ${id}.`)
  const entryPoints = await ask(subject, bundlerUrl, 'eth_supportedEntryPoints')
  return String(entryPoints).toLowerCase().includes(ENTRY_POINT.toLowerCase())
    ? ok(`${name} serves chain ${id} and EntryPoint 0.8.`)
    : fail(`${name} does not support EntryPoint 0.8, at ${ENTRY_POINT}.`)
}

/** An RSVP by an account that nobody holds. It is never signed or sent. */
function sampleOperation({ contract }: SiteConfig): object {
  const rsvp = encodeFunctionData({ abi: turnoutAbi, functionName: 'rsvp', args: [zeroHash] })
  return {
    sender: `0x${'11'.repeat(20)}`,
    nonce: '0x0',
    callData: encodeFunctionData({ abi: accountAbi, args: [contract, 0n, rsvp] }),
    callGasLimit: '0x0',
    verificationGasLimit: '0x0',
    preVerificationGas: '0x0',
    maxFeePerGas: '0x0',
    maxPriorityFeePerGas: '0x0',
    signature: STUB_SIGNATURE,
  }
}

async function checkDeposit(
  { node: { client }, config }: Subject,
  name: string,
  paymaster: Address,
): Promise<Finding> {
  const blockNumber = await recentBlock(client)
  if (!(await client.getCode({ address: paymaster, blockNumber }))) {
    return fail(`${name} names the contract ${paymaster}, which this chain lacks.`)
  }
  const call = { abi: entryPoint08Abi, functionName: 'balanceOf', args: [paymaster] } as const
  const deposit = await client.readContract({ ...call, address: ENTRY_POINT, blockNumber })
  if (deposit === 0n)
    return fail(`${name} is out of funds: ${paymaster} has no deposit at the EntryPoint.`)
  const { decimals, symbol } = config.chain.nativeCurrency
  const coins = Number(formatUnits(deposit, decimals)).toLocaleString('en-US', {
    maximumSignificantDigits: 3,
  })
  return ok(`${name} answers, and its contract has a deposit of ${coins} ${symbol}.`)
}

async function checkPaymaster(subject: Subject): Promise<Finding> {
  const { sponsor, config } = subject
  const name = `The paymaster at ${shown(sponsor.paymasterUrl)}`
  const params = [sampleOperation(config), ENTRY_POINT, toHex(config.chain.id), sponsor.context]
  let stub: { paymaster?: string } | undefined
  try {
    stub = await ask(subject, sponsor.paymasterUrl, 'pm_getPaymasterStubData', params)
  } catch (error) {
    if (!(error instanceof RpcError) || isOriginRefusal(error)) throw error
    if (error.code === UNKNOWN_METHOD)
      return fail(`${name} is no ERC-7677 service: ${error.message}`)
    // A strict policy may rightly refuse the sample.
    return warn(`${name} refused a sample RSVP. Check its policy and context. ${error.message}`)
  }
  const paymaster = String(stub?.paymaster)
  return isAddress(paymaster, { strict: false })
    ? checkDeposit(subject, name, paymaster).catch((error) =>
        fail(`The node did not answer about the paymaster's deposit. ${describeError(error)}`),
      )
    : fail(`${name} named no paymaster contract in its answer.`)
}

/** Asks only questions that cost the sponsor nothing. */
export async function* examineSponsor(subject: Subject): AsyncGenerator<Finding> {
  const { sponsor, origin } = subject
  yield await orFailure(checkContracts(subject))
  for (const check of [checkBundler, checkPaymaster]) {
    yield await check(subject).catch((error) => unanswered(error, origin))
  }
  for (const url of sponsorUrls(sponsor)) yield await orFailure(checkCors(url, origin))
}
