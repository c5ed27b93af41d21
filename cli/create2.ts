import { type Address, concat, getCreate2Address, type Hex, zeroHash } from 'viem'

/** The deterministic deployment proxy, which most EVM chains have at this address. */
export const CREATE2_FACTORY: Address = '0x4e59b44847b379578588920ca78fbf26c0b4956c'

export interface Create2 {
  /** The same on every chain that has the factory, whoever sends the call. */
  address: Address
  call: { to: Address; data: Hex }
}

export function create2(bytecode: Hex, salt: Hex = zeroHash): Create2 {
  const address = getCreate2Address({ from: CREATE2_FACTORY, salt, bytecode })
  return {
    address: address.toLowerCase() as Address,
    call: { to: CREATE2_FACTORY, data: concat([salt, bytecode]) },
  }
}
