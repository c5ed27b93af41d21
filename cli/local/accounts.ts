import { type Hex, keccak256, stringToHex } from 'viem'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'

/** The first of anvil's funded accounts. These keys are public knowledge. */
export const anvilKeys = [
  '0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80',
  '0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d',
  '0x5de4111afa1a4b94908f83103eb1f1706367c2e68ca870fc3fb9a804cdab365a',
  '0x7c852118294e51e653712a81e05800f419141751be58f605c371e15141b007a6',
  '0x47e179ec197488593b187f80a00eb0da91f1b9d0b13f8733639f19c30a34926a',
] as const satisfies Hex[]

/** The accounts of the demo toolbar: anvil's second to fifth, for which the node signs. */
export const demoAccounts = [
  { label: 'Demo host', address: '0x70997970c51812dc3a010c7d01b50e0d17dc79c8' },
  { label: 'Demo guest 1', address: '0x3c44cdddb6a900fa2b585dd299e03d12fa4293bc' },
  { label: 'Demo guest 2', address: '0x90f79bf6eb2c4f870365e785982e1f101e93b906' },
  { label: 'Demo door staff', address: '0x15d34aaf54267db7d7c367839aaf71a00a2c6a65' },
] as const

/** An account whose key anyone can work out from its name. For the local chain alone. */
export function namedAccount(name: string): PrivateKeyAccount {
  return privateKeyToAccount(keccak256(stringToHex(`turnout local ${name}`)))
}
