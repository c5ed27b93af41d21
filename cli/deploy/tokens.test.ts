import { usdc } from 'viem/tokens'
import { expect, onTestFinished, test } from 'vitest'
import { deployContracts } from '../local/deploy-contracts.ts'
import { rpc } from '../rpc.ts'
import { readJson, startOtherChain } from '../test/other-chain.ts'
import { scratchDir } from '../test/turnout.ts'
import { nativeUsdc, presets } from './presets.ts'

const SYMBOL_SLOT = '0x4'

test.each(Object.entries(presets))("%s has the USDC that viem's list gives it", (_, id) => {
  expect(nativeUsdc[id]).toBe(usdc(id).address.toLowerCase())
})

test("a preset's site offers USDC as its default, where the node has it", async () => {
  const chain = await startOtherChain(presets['base-sepolia'])
  onTestFinished(chain.close)
  const { dollar } = await deployContracts(chain.rpcUrl)
  const address = nativeUsdc[presets['base-sepolia']]
  const [early, out] = [scratchDir(), scratchDir()]

  expect((await chain.deploy(early, ['--yes'])).output).toContain('This node has no USDC')
  expect(readJson(early, 'site/config.json')).not.toHaveProperty('defaultToken')

  await rpc(chain.rpcUrl, 'anvil_setCode', [
    address,
    await rpc(chain.rpcUrl, 'eth_getCode', [dollar, 'latest']),
  ])
  expect((await chain.deploy(out, ['--yes'])).output).toMatch(/^Error: The token \w+ has no symbol/)
  const symbol = await rpc(chain.rpcUrl, 'eth_getStorageAt', [dollar, SYMBOL_SLOT, 'latest'])
  await rpc(chain.rpcUrl, 'anvil_setStorageAt', [address, SYMBOL_SLOT, symbol])
  const { output } = await chain.deploy(out, ['--yes', '--token', dollar, '--token', address])
  expect(output).toMatch(/Deposits +ETH, DUSD \(the default\), DUSD/)
  expect(readJson(out, 'site/config.json')).toMatchObject({
    defaultToken: address,
    tokens: [{ address, decimals: 6 }, { address: dollar }],
  })
})
