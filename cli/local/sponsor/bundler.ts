import {
  type Address,
  type Hex,
  isAddressEqual,
  keccak256,
  type RpcTransaction,
  type RpcTransactionReceipt,
  toHex,
} from 'viem'
import { formatUserOperationRequest } from 'viem/account-abstraction'
import { recoverAuthorizationAddress } from 'viem/utils'
import { ENTRY_POINT } from '../../account-contracts.ts'
import { rpc } from '../../rpc.ts'
import { LOCAL_CHAIN_ID } from '../anvil.ts'
import { bundlerAccount } from './contracts.ts'
import { CODES, type Methods, Rejection } from './json-rpc.ts'
import {
  handleOpsData,
  hashSchema,
  type Operation,
  operationIn,
  parseDraft,
  parseOperation,
} from './operation.ts'
import { findBundle, operationReceipt } from './receipts.ts'
import { bundleGas, estimateGas, expectToSucceed, hashOperation } from './simulate.ts'

/**
 * An ERC-4337 bundler with no pool of its own: each operation is simulated, then sent at once in a
 * transaction. The node is asked for everything else, so a dropped transaction, a reorg or a
 * restart leaves nothing stale here.
 */
export function bundlerMethods(url: string): Methods {
  /** Transactions by operation. Pending ones have no log to find them by. */
  const sent = new Map<Hex, Hex>()
  let lastSend: Promise<unknown> = Promise.resolve()

  async function nextNonce(address: Address): Promise<number> {
    return Number(await rpc(url, 'eth_getTransactionCount', [address, 'pending']))
  }

  async function bundleOf(hash: Hex): Promise<RpcTransaction | null> {
    const read = async (bundle?: Hex): Promise<RpcTransaction | null> =>
      bundle ? rpc(url, 'eth_getTransactionByHash', [bundle]) : null
    return (await read(sent.get(hash))) ?? read(await findBundle(url, hash))
  }

  /** The chain would skip a bad authorization in silence, and the simulation takes it as good. */
  async function checkAuthorization({ sender, authorization }: Operation): Promise<void> {
    if (!authorization) return
    const refuse = (fault: string): never => {
      throw new Rejection(CODES.invalidFields, `The EIP-7702 authorization ${fault}.`)
    }
    if (![0, LOCAL_CHAIN_ID].includes(authorization.chainId)) refuse('is for another chain')
    const signer = await recoverAuthorizationAddress({ authorization }).catch(() => undefined)
    if (!signer || !isAddressEqual(signer, sender)) refuse('is not signed by the sender')
    const nonce = await nextNonce(sender)
    if (authorization.nonce !== nonce) refuse(`has nonce ${authorization.nonce}, not ${nonce}`)
  }

  async function checkFitsBlock(operation: Operation): Promise<void> {
    const block = await rpc<Record<'baseFeePerGas' | 'gasLimit', Hex>>(
      url,
      'eth_getBlockByNumber',
      ['pending', false],
    )
    const refuse = (message: string): never => {
      throw new Rejection(CODES.invalidFields, message)
    }
    const baseFee = BigInt(block.baseFeePerGas)
    if (operation.maxFeePerGas < baseFee) refuse(`maxFeePerGas must be at least ${baseFee}.`)
    if (operation.maxPriorityFeePerGas > operation.maxFeePerGas) {
      refuse('maxPriorityFeePerGas is above maxFeePerGas.')
    }
    if (bundleGas(operation) > BigInt(block.gasLimit))
      refuse('The operation needs more gas than a block has.')
  }

  async function send(operation: Operation): Promise<Hex> {
    const hash = await hashOperation(url, operation)
    if (await bundleOf(hash)) return hash
    await checkFitsBlock(operation)
    await expectToSucceed(url, operation)
    await checkAuthorization(operation)
    const { authorization, maxFeePerGas, maxPriorityFeePerGas } = operation
    const bundle = {
      chainId: LOCAL_CHAIN_ID,
      nonce: await nextNonce(bundlerAccount.address),
      to: ENTRY_POINT,
      data: handleOpsData(operation),
      gas: bundleGas(operation),
      maxFeePerGas,
      maxPriorityFeePerGas,
    }
    const signed = await bundlerAccount.signTransaction(
      authorization ? { ...bundle, type: 'eip7702', authorizationList: [authorization] } : bundle,
    )
    sent.set(hash, keccak256(signed))
    await rpc(url, 'eth_sendRawTransaction', [signed])
    return hash
  }

  return {
    eth_chainId: () => toHex(LOCAL_CHAIN_ID),
    eth_supportedEntryPoints: () => [ENTRY_POINT],
    eth_estimateUserOperationGas: (params) => estimateGas(url, parseDraft(params)),

    eth_sendUserOperation(params) {
      const operation = parseOperation(params)
      // In turn, so that each is simulated after the one before, and takes the next nonce.
      const sending = lastSend.then(() => send(operation))
      lastSend = sending.catch(() => {})
      return sending
    },

    async eth_getUserOperationReceipt([param]) {
      const hash = hashSchema.parse(param)
      const bundle = await bundleOf(hash)
      const receipt =
        bundle &&
        (await rpc<RpcTransactionReceipt | null>(url, 'eth_getTransactionReceipt', [bundle.hash]))
      return receipt && operationReceipt(hash, receipt)
    },

    async eth_getUserOperationByHash([param]) {
      const hash = hashSchema.parse(param)
      const bundle = await bundleOf(hash)
      if (!bundle) return null
      const { blockHash, blockNumber } = bundle
      const userOperation = formatUserOperationRequest(operationIn(bundle))
      const transactionHash = blockHash && bundle.hash
      return { userOperation, entryPoint: ENTRY_POINT, blockHash, blockNumber, transactionHash }
    },
  }
}
