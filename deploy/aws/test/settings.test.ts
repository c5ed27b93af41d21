import { expect, test } from 'vitest'
import { readSettings } from '../lib/settings.ts'

const given = { network: 'base', rpcSecret: 'turnout/rpc', adminAddress: ' 203.0.113.7 ' }
const read = (changes) => readSettings((key) => ({ ...given, ...changes })[key])

test('takes values as text or as JSON, and fills in the rest', () => {
  expect(read({})).toMatchObject({
    admin: { cidr: '203.0.113.7/32' },
    apiKey: false,
    rateLimit: 50,
    logRange: 500,
  })
  expect(read({ apiKey: 'true', rateLimit: '7' })).toEqual(read({ apiKey: true, rateLimit: 7 }))
})

test.each([
  [{ network: undefined }, 'network'],
  [{ network: 'base"; reboot' }, 'network'],
  [{ rpcSecret: 'https://rpc.example/key' }, 'not the URL'],
  [{ adminAddress: undefined }, 'Give one of'],
  [{ adminSecurityGroup: 'sg-0a1b2c3d' }, 'Give one of'],
  [{ adminAddress: '0.0.0.0/0' }, 'no wider than /16'],
  [{ adminAddress: '203.0.113.700' }, 'IPv4'],
  [{ adminAddress: '', adminSecurityGroup: 'sg-0a1b2c3d' }, 'vpcId'],
  [{ adminAddress: '', adminSecurityGroup: 'admins' }, 'must be an id'],
  [{ apiKey: 'yes' }, 'true or false'],
  [{ rateLimit: 0 }, 'above 0'],
  [{ logRange: '2k' }, 'number of blocks'],
])('refuses %j', (changes, message) => {
  expect(() => read(changes)).toThrow(message)
})
