import { type Address, encodeFunctionData, type Hex, toHex } from 'viem'
import { toPackedUserOperation } from 'viem/account-abstraction'
import { demoPaymasterAbi } from '../../../src/generated/abi.ts'
import { STUB_SIGNATURE } from '../../account-contracts.ts'
import { rpc } from '../../rpc.ts'
import { LOCAL_CHAIN_ID } from '../anvil.ts'
import { paymasterSigner } from './contracts.ts'
import { CODES, type Methods, Rejection } from './json-rpc.ts'
import { type Operation, parseDraft } from './operation.ts'
import { signatureCheckGas } from './simulate.ts'

/** An ERC-7677 service that approves every operation. Its money is play money. */
export function paymasterMethods(url: string, paymaster: Address): Methods {
  function sponsored(params: unknown[]): Operation {
    const draft = parseDraft(params)
    if (Number(params[2]) !== LOCAL_CHAIN_ID) {
      throw new Rejection(
        CODES.invalidFields,
        `This paymaster serves chain ${LOCAL_CHAIN_ID} only.`,
      )
    }
    const paymasterVerificationGasLimit =
      draft.paymasterVerificationGasLimit || signatureCheckGas(draft)
    return { ...draft, paymaster, paymasterVerificationGasLimit }
  }

  function fields(operation: Operation, paymasterData: Hex): object {
    return {
      paymaster,
      paymasterData,
      paymasterVerificationGasLimit: toHex(operation.paymasterVerificationGasLimit ?? 0n),
      paymasterPostOpGasLimit: toHex(operation.paymasterPostOpGasLimit ?? 0n),
    }
  }

  return {
    pm_getPaymasterStubData: (params) => fields(sponsored(params), STUB_SIGNATURE),

    async pm_getPaymasterData(params) {
      const operation = sponsored(params)
      const args = [toPackedUserOperation(operation)] as const
      const data = encodeFunctionData({ abi: demoPaymasterAbi, functionName: 'approvalHash', args })
      const hash = await rpc<Hex>(url, 'eth_call', [{ to: paymaster, data }, 'latest'])
      return fields(operation, await paymasterSigner.sign({ hash }))
    },
  }
}
