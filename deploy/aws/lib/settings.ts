import { isIPv4 } from 'node:net'

export interface Settings {
  /** The name that manifests give the chain. */
  network: string
  /** The name of the Secrets Manager secret that holds the chain's RPC URL. */
  rpcSecret: string
  /** The most blocks that the node searches for logs at once. */
  logRange: number
  /** Who may reach the admin and IPFS ports. */
  admin: { cidr: string } | { securityGroup: string }
  /** An existing VPC to use in place of a new one. */
  vpcId?: string
  apiKey: boolean
  /** Requests a second, over all clients. */
  rateLimit: number
}

const WIDEST_PREFIX = 16

function cidrOf(text: string): string {
  const [, address = '', prefix = '32'] = /^([\d.]+)(?:\/(\d+))?$/.exec(text) ?? []
  if (isIPv4(address) && Number(prefix) >= WIDEST_PREFIX && Number(prefix) <= 32) {
    return `${address}/${prefix}`
  }
  throw new Error(
    `adminAddress must be an IPv4 address, or a range no wider than /${WIDEST_PREFIX}, but it is "${text}".`,
  )
}

function adminOf(address?: string, securityGroup?: string, vpcId?: string): Settings['admin'] {
  if (address && !securityGroup) return { cidr: cidrOf(address) }
  if (address || !securityGroup) {
    throw new Error('Give one of -c adminAddress=… and -c adminSecurityGroup=….')
  }
  if (!/^sg-[\da-f]{8,17}$/.test(securityGroup)) {
    throw new Error(
      `adminSecurityGroup must be an id such as sg-0a1b2c3d, but it is "${securityGroup}".`,
    )
  }
  if (!vpcId) throw new Error('adminSecurityGroup needs -c vpcId=…, the VPC of that group.')
  return { securityGroup }
}

/** Context values are text from the command line, and any JSON value from cdk.json. */
export function readSettings(context: (key: string) => unknown): Settings {
  const text = (key: string): string | undefined => String(context(key) ?? '').trim() || undefined
  const matching = (key: string, pattern: RegExp, expected: string, fallback?: string): string => {
    const value = text(key) ?? fallback
    if (value && pattern.test(value)) return value
    throw new Error(`Give -c ${key}=…, which must be ${expected}.`)
  }
  return {
    network: matching('network', /^[\w-]+$/, "the chain's name in the manifest, such as base"),
    rpcSecret: matching(
      'rpcSecret',
      /^[\w/+=.@-]+$/,
      'the name of a secret, and not the URL in it',
    ),
    logRange: Number(matching('logRange', /^[1-9]\d{0,6}$/, 'a number of blocks above 0', '500')),
    admin: adminOf(text('adminAddress'), text('adminSecurityGroup'), text('vpcId')),
    vpcId: text('vpcId'),
    apiKey: matching('apiKey', /^(true|false)$/, 'true or false', 'false') === 'true',
    rateLimit: Number(matching('rateLimit', /^[1-9]\d*$/, 'a whole number above 0', '50')),
  }
}
