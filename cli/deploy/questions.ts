import { input, select } from '@inquirer/prompts'
import { LOCAL_CHAIN_ID } from '../local/anvil.ts'
import { parseAddress, parseSiteUrl, parseText, parseUrl } from '../options.ts'
import type { GivenFlags } from './flags.ts'
import { knownChain } from './known-chain.ts'
import { chainIdOf, presets } from './presets.ts'

type Answers = Omit<GivenFlags, 'out'>

const LOCAL_NODE = 'http://127.0.0.1:8545'
const OTHER_CHAIN = 0

/** Asks until `parse`, which is the flag's own, takes the answer. Undefined for an optional blank. */
async function ask<T>(
  message: string,
  parse: (text: string) => T,
  options: { required?: boolean; default?: string } = {},
): Promise<T | undefined> {
  function validate(text: string): true | string {
    try {
      if (text.trim() || options.required) parse(text)
      return true
    } catch (error) {
      return (error as Error).message
    }
  }
  const answer = await input({ message, validate, default: options.default })
  return answer.trim() ? parse(answer) : undefined
}

function parseChainId(text: string): number {
  const id = chainIdOf(text)
  if (id) return id
  throw new Error('It must be a whole number.')
}

async function askChain(): Promise<Answers> {
  const named = Object.values(presets).map((id) => {
    const { name, testnet } = knownChain(id) ?? {}
    return { value: id, name: testnet ? `${name} (test network)` : name }
  })
  const choices = [
    { value: LOCAL_CHAIN_ID, name: 'The local chain of "turnout start", to rehearse' },
    ...named,
    { value: OTHER_CHAIN, name: 'Another chain' },
  ]
  const chosen = await select({ message: 'Which chain?', choices, pageSize: choices.length })
  if (chosen !== OTHER_CHAIN && chosen !== LOCAL_CHAIN_ID) return { chain: chosen }
  const required = { required: true, default: chosen === LOCAL_CHAIN_ID ? LOCAL_NODE : undefined }
  const chain = chosen === OTHER_CHAIN ? await ask('Its id:', parseChainId, required) : chosen
  return { chain, rpc: await ask("Its node's URL:", parseUrl, required) }
}

async function askIndex(): Promise<Answers> {
  const choices = [
    { value: 'browser', name: "In each visitor's browser: nothing to run" },
    { value: 'service', name: 'By a subgraph that is deployed already' },
  ]
  const browserIndex =
    (await select({ message: 'Where are events indexed?', choices })) === 'browser'
  const url = browserIndex ? undefined : await ask('Its query URL:', parseUrl, { required: true })
  return url ? { queryUrl: [url] } : { browserIndex }
}

/** The few flags that a first deployment needs. */
export async function askForFlags(): Promise<Answers> {
  const chain = await askChain()
  const siteName = await ask("The site's name (blank for Turnout):", parseText)
  const siteUrl = await ask('The address that it will have (blank if not known):', parseSiteUrl)
  const host = await ask(
    "Your account, to show only your events (blank for everyone's):",
    parseAddress,
  )
  const answers = { ...chain, siteName, siteUrl, host: host && [host], ...(await askIndex()) }
  return Object.fromEntries(Object.entries(answers).filter(([, value]) => value !== undefined))
}
