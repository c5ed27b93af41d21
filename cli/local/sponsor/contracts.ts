import { createRequire } from 'node:module'
import {
  type Address,
  encodeDeployData,
  encodeFunctionData,
  type Hex,
  parseEther,
  toHex,
} from 'viem'
import { entryPoint08Abi } from 'viem/account-abstraction'
import { demoPaymasterAbi } from '../../../src/generated/abi.ts'
import { ENTRY_POINT } from '../../account-contracts.ts'
import { artifact } from '../../built.ts'
import { type Create2, create2 } from '../../create2.ts'
import { rpc } from '../../rpc.ts'
import { namedAccount } from '../accounts.ts'
import { applyWithoutBlock } from './without-block.ts'

/** With this salt the CREATE2 factory gives the EntryPoint its usual address. */
const ENTRY_POINT_SALT = '0x0a59dbff790c23c976a548690c27297883cc66b4c67024f9117b0238995e35e9'
const FUNDS = parseEther('1000')

export const bundlerAccount = namedAccount('bundler')
export const paymasterSigner = namedAccount('paymaster')

/** Read from the package at run time. The EntryPoint is under the GPL, so it is never bundled. */
function standardBytecode(name: 'EntryPoint' | 'Simple7702Account'): Hex {
  const path = `@account-abstraction/contracts/artifacts/${name}.json`
  return createRequire(import.meta.url)(path).bytecode
}

export function demoPaymaster(): Create2 {
  const { bytecode } = artifact('DemoPaymaster')
  return create2(
    encodeDeployData({ abi: demoPaymasterAbi, bytecode, args: [paymasterSigner.address] }),
  )
}

export async function depositOf(url: string, paymaster: Address): Promise<bigint> {
  const data = encodeFunctionData({
    abi: entryPoint08Abi,
    functionName: 'balanceOf',
    args: [paymaster],
  })
  return BigInt(await rpc<Hex>(url, 'eth_call', [{ to: ENTRY_POINT, data }, 'latest']))
}

/** Gives a chain whichever of the contracts it lacks, and tops up the paymaster and the bundler. */
export async function setUpSponsor(url: string): Promise<Address> {
  const from = bundlerAccount.address
  const paymaster = demoPaymaster()
  for (const { address, call } of [
    create2(standardBytecode('EntryPoint'), ENTRY_POINT_SALT),
    create2(standardBytecode('Simple7702Account')),
    paymaster,
  ]) {
    if ((await rpc(url, 'eth_getCode', [address, 'latest'])) !== '0x') continue
    await applyWithoutBlock(url, { from: paymasterSigner.address, ...call })
  }
  if ((await depositOf(url, paymaster.address)) < FUNDS / 2n) {
    const data = encodeFunctionData({
      abi: entryPoint08Abi,
      functionName: 'depositTo',
      args: [paymaster.address],
    })
    await rpc(url, 'anvil_setBalance', [paymasterSigner.address, toHex(2n * FUNDS)])
    await applyWithoutBlock(url, {
      from: paymasterSigner.address,
      to: ENTRY_POINT,
      data,
      value: toHex(FUNDS),
    })
  }
  if (BigInt(await rpc<Hex>(url, 'eth_getBalance', [from, 'latest'])) < FUNDS / 2n) {
    await rpc(url, 'anvil_setBalance', [from, toHex(FUNDS)])
  }
  return paymaster.address
}
