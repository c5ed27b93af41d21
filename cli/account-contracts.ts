import type { Address } from 'viem'

/** ERC-4337's EntryPoint 0.8, which has this address on every chain. */
export const ENTRY_POINT: Address = '0x4337084D9E255Ff0702461CF8895CE9E3b5Ff108'

/** The code that a passkey's account delegates to, by EIP-7702. */
export const SIMPLE_7702_ACCOUNT: Address = '0xe6Cae83BdE06E4c305530e199D7217f42808555B'

/** Well formed and nobody's. It stands in for a signature while gas is estimated. */
export const STUB_SIGNATURE = `0x${'1'.padStart(64, '0').repeat(2)}1b` as const
