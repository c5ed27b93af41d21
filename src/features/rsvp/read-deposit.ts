import { erc20Abi, parseAbi } from 'viem'
import { multicall, readContract } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { turnout } from '@/chain/contract.ts'
import { type EventTerms, readTerms, toTerms } from '@/chain/read-event.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

/** What a token says of its ERC-2612 permits. It may have none of these functions. */
export interface PermitFacts {
  nonce?: bigint
  separator?: Hex
  typeHash?: Hex
  name?: string
  version?: string
  /** By EIP-5267. */
  stated?: { name: string; version: string }
}

export interface DepositFacts {
  terms: EventTerms | null
  balance: bigint
  allowance: bigint
  permit: PermitFacts
}

const permitAbi = parseAbi([
  'function name() view returns (string)',
  'function version() view returns (string)',
  'function nonces(address owner) view returns (uint256)',
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function PERMIT_TYPEHASH() view returns (bytes32)',
  'function eip712Domain() view returns (bytes1, string, string, uint256, address, bytes32, uint256[])',
])

/** All that paying a deposit in a token depends on, in one request where the node and the token allow. */
export async function readDeposit(
  { id, token }: TurnoutEvent,
  account: Hex,
): Promise<DepositFacts> {
  const client = chainClient()
  const erc20 = { address: token, abi: erc20Abi }
  const permits = { address: token, abi: permitAbi }
  const balanceOf = { ...erc20, functionName: 'balanceOf', args: [account] } as const
  const allowanceOf = {
    ...erc20,
    functionName: 'allowance',
    args: [account, site().contract],
  } as const
  const [state, balance, allowance, nonce, separator, typeHash, name, version, domain] =
    await multicall(client, {
      deployless: true,
      contracts: [
        { ...turnout(), functionName: 'getEvent', args: [id] },
        balanceOf,
        allowanceOf,
        { ...permits, functionName: 'nonces', args: [account] },
        { ...permits, functionName: 'DOMAIN_SEPARATOR' },
        { ...permits, functionName: 'PERMIT_TYPEHASH' },
        { ...permits, functionName: 'name' },
        { ...permits, functionName: 'version' },
        { ...permits, functionName: 'eip712Domain' },
      ],
    })
  return {
    terms: state.result ? toTerms(id, state.result) : await readTerms(id),
    balance: balance.result ?? (await readContract(client, balanceOf)),
    allowance: allowance.result ?? (await readContract(client, allowanceOf)),
    permit: {
      nonce: nonce.result,
      separator: separator.result,
      typeHash: typeHash.result,
      name: name.result,
      version: version.result,
      stated: domain.result && { name: domain.result[1], version: domain.result[2] },
    },
  }
}
