import { fork } from 'node:child_process'
import { once } from 'node:events'
import { parseEther, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { ENTRY_POINT } from '../../cli/account-contracts.ts'
import { rpc } from '../../cli/rpc.ts'
import { fromRoot } from '../../scripts/lib/root.ts'
import type { TestStack } from '../support/stack.ts'

const EXECUTORS = 4

async function fundedKey(rpcUrl: string): Promise<string> {
  const key = generatePrivateKey()
  await rpc(rpcUrl, 'anvil_setBalance', [privateKeyToAddress(key), toHex(parseEther('1000'))])
  return key
}

/** The stack with Alto as its bundler. Alto has no paymaster, so that stays ours. */
export async function withAlto(stack: TestStack): Promise<TestStack> {
  const executors = await Promise.all(
    Array.from({ length: EXECUTORS }, () => fundedKey(stack.rpcUrl)),
  )
  const settings = {
    'rpc-url': stack.rpcUrl,
    entrypoints: ENTRY_POINT,
    'executor-private-keys': executors.join(),
    'utility-private-key': await fundedKey(stack.rpcUrl),
    // Safe mode needs a JavaScript tracer, which anvil lacks.
    'safe-mode': false,
    'log-level': 'warn',
  }
  const alto = fork(
    fromRoot('e2e/alto/node_modules/@pimlico/alto/esm/cli/alto.js'),
    ['run', ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`)],
    {
      cwd: fromRoot('e2e/alto'),
      execArgv: ['--import', './loopback.js'],
      // With no variables, its error reports and tracing stay off.
      env: {},
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    },
  )
  for (const stream of [alto.stdout, alto.stderr])
    stream?.on('data', (line) => process.stderr.write(line))
  const exited = once(alto, 'exit')
  const [port] = await Promise.race([once(alto, 'message'), exited.then(() => [])])
  if (!port) {
    await stack.close()
    throw new Error('Alto did not start.')
  }
  return {
    ...stack,
    bundlerUrl: `http://127.0.0.1:${port}`,
    async close() {
      alto.kill('SIGKILL')
      await exited
      await stack.close()
    },
  }
}
