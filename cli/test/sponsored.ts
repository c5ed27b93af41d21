import { type Call, createPublicClient, http } from 'viem'
import {
  createBundlerClient,
  createPaymasterClient,
  toSimple7702SmartAccount,
} from 'viem/account-abstraction'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { anvil } from 'viem/chains'
import { ENTRY_POINT } from '../account-contracts.ts'

type Urls = Record<'rpcUrl' | 'bundlerUrl' | 'paymasterUrl', string>

/** An account with no coin that sends through the sponsor by viem's clients, as the app does. */
export async function sponsoredAccount(
  urls: Urls,
  owner = privateKeyToAccount(generatePrivateKey()),
) {
  const transport = (url: string) => http(url, { retryCount: 0, timeout: 120_000 })
  const client = createPublicClient({
    chain: anvil,
    transport: transport(urls.rpcUrl),
    cacheTime: 0,
  })
  const paymaster = createPaymasterClient({ transport: transport(urls.paymasterUrl) })
  const bundler = createBundlerClient({
    client,
    paymaster,
    transport: transport(urls.bundlerUrl),
    pollingInterval: 50,
  })
  const account = await toSimple7702SmartAccount({ client, owner })

  async function sign(calls: Call[], overrides: object = {}) {
    const nonce = await client.getTransactionCount(owner)
    const authorization = (await client.getCode(owner))
      ? undefined
      : await owner.signAuthorization({
          address: account.authorization.address,
          chainId: anvil.id,
          nonce,
        })
    const { account: _, ...operation } = (await bundler.prepareUserOperation({
      account,
      calls,
      authorization,
      nonce: await account.getNonce({ key: 0n }),
      ...overrides,
    })) as Awaited<ReturnType<typeof bundler.getUserOperation>>['userOperation'] & {
      account: unknown
    }
    return { ...operation, signature: await account.signUserOperation(operation) }
  }

  function submit(operation: Awaited<ReturnType<typeof sign>>) {
    return bundler.sendUserOperation({ ...operation, entryPointAddress: ENTRY_POINT })
  }

  async function send(calls: Call[]) {
    return bundler.waitForUserOperationReceipt({ hash: await submit(await sign(calls)) })
  }

  return { owner, address: owner.address, client, bundler, sign, submit, send }
}
