import { readFileSync } from 'node:fs'
import { App } from 'aws-cdk-lib'
import { Match, Template } from 'aws-cdk-lib/assertions'
import { expect, test } from 'vitest'
import { images } from '../lib/service.ts'
import { GraphNodeStack } from '../lib/stack.ts'

const env = { account: '123456789012', region: 'eu-west-1' }
const vpcId = 'vpc-0a1b2c3d'
const subnets = ['a', 'b'].map((zone) => ({
  subnetId: `subnet-0a1b2c3${zone}`,
  routeTableId: `rtb-0a1b2c3${zone}`,
  availabilityZone: env.region + zone,
}))
/** What the CDK would have looked up about that VPC. */
const context = {
  [`vpc-provider:account=${env.account}:filter.vpc-id=${vpcId}:region=${env.region}:returnAsymmetricSubnets=true`]:
    { vpcId, availabilityZones: [], subnetGroups: [{ name: 'Private', type: 'Private', subnets }] },
}

function synthesise(changes = {}) {
  const settings = {
    network: 'base',
    rpcSecret: 'turnout/rpc',
    admin: { cidr: '203.0.113.7/32' },
    apiKey: false,
    rateLimit: 50,
    logRange: 500,
    ...changes,
  }
  return Template.fromStack(new GraphNodeStack(new App({ context }), 'Test', settings, { env }))
}

const open = synthesise()
const guarded = synthesise({
  admin: { securityGroup: 'sg-0a1b2c3d' },
  vpcId,
  apiKey: true,
  rateLimit: 7,
})

const all = (template, type) =>
  Object.values(template.findResources(`AWS::${type}`)).map(({ Properties }) => Properties)
const posts = (template) =>
  all(template, 'ApiGateway::Method').filter(({ HttpMethod }) => HttpMethod !== 'OPTIONS')
const container = (name) =>
  all(open, 'ECS::TaskDefinition')[0].ContainerDefinitions.find(({ Name }) => Name === name)

/** Every inbound rule, as "source port", with the stack's own groups named by their construct. */
function ingress(template) {
  const inline = all(template, 'EC2::SecurityGroup').flatMap((g) => g.SecurityGroupIngress ?? [])
  return [...inline, ...all(template, 'EC2::SecurityGroupIngress')]
    .map(({ CidrIp, CidrIpv6, SourceSecurityGroupId: group, ToPort }) => {
      const source = CidrIp ?? CidrIpv6 ?? group['Fn::GetAtt']?.[0].slice(0, -8) ?? group
      return `${source} ${typeof ToPort === 'number' ? ToPort : 'database'}`
    })
    .sort()
}

const INSIDE = [
  'Admins 5001',
  'Admins 8020',
  'GatewayClosed 8000',
  'GatewayClosed 8030',
  'GraphNodeServiceSecurityGroup 2049',
  'GraphNodeServiceSecurityGroup database',
]

test('only the named address gets in, and only to the admin and IPFS ports', () => {
  expect(ingress(open)).toEqual(['203.0.113.7/32 5001', '203.0.113.7/32 8020', ...INSIDE])
  open.hasResourceProperties('AWS::ECS::Service', {
    NetworkConfiguration: { AwsvpcConfiguration: { AssignPublicIp: 'DISABLED' } },
  })
})

test('with a named security group, nothing faces the internet but the gateway', () => {
  expect(ingress(guarded)).toEqual([...INSIDE, 'sg-0a1b2c3d 5001', 'sg-0a1b2c3d 8020'])
  const balancers = all(guarded, 'ElasticLoadBalancingV2::LoadBalancer')
  expect(balancers.map(({ Scheme }) => Scheme)).toEqual(['internal', 'internal'])
})

test('the gateway forwards queries and status alone, with a throttle', () => {
  const targets = posts(open).map(({ Integration }) => Integration.Uri['Fn::Join'][1].at(-1))
  expect(targets.sort()).toEqual([':8000/subgraphs/{proxy}', ':8030/graphql'])
  guarded.hasResourceProperties('AWS::ApiGateway::Stage', {
    MethodSettings: [Match.objectLike({ ThrottlingRateLimit: 7, ThrottlingBurstLimit: 14 })],
  })
})

test('a key is required only when asked for, and never for a preflight', () => {
  expect(posts(open).map((method) => method.ApiKeyRequired)).toEqual([false, false])
  open.resourceCountIs('AWS::ApiGateway::ApiKey', 0)
  for (const { HttpMethod, ApiKeyRequired } of all(guarded, 'ApiGateway::Method')) {
    expect(Boolean(ApiKeyRequired)).toBe(HttpMethod === 'POST')
  }
  guarded.resourceCountIs('AWS::ApiGateway::UsagePlanKey', 1)
})

test('the index is in a private, encrypted Aurora database with the C locale', () => {
  open.hasResource('AWS::RDS::DBCluster', {
    DeletionPolicy: 'Snapshot',
    Properties: Match.objectLike({ Engine: 'aurora-postgresql', StorageEncrypted: true }),
  })
  open.hasResourceProperties('AWS::RDS::DBInstance', { PubliclyAccessible: false })
  expect(container('create-database').Command.at(-1)).toContain('-E UTF8 --locale=C')
  expect(container('graph-node').DependsOn).toContainEqual({
    ContainerName: 'create-database',
    Condition: 'SUCCESS',
  })
})

test('IPFS keeps its files on EFS, and one task runs at a time', () => {
  open.hasResourceProperties('AWS::EFS::FileSystem', { Encrypted: true })
  open.hasResourceProperties('AWS::ECS::TaskDefinition', {
    Volumes: [{ Name: 'ipfs', EFSVolumeConfiguration: { TransitEncryption: 'ENABLED' } }],
  })
  expect(container('ipfs').MountPoints).toMatchObject([{ ContainerPath: '/data/ipfs' }])
  open.hasResourceProperties('AWS::ECS::Service', {
    DesiredCount: 1,
    DeploymentConfiguration: { MaximumPercent: 100 },
  })
})

test('the password and the RPC URL reach Graph Node as secrets', () => {
  const { Secrets, Environment } = container('graph-node')
  expect(Secrets.map(({ Name }) => Name)).toEqual(['postgres_user', 'postgres_pass', 'rpc_url'])
  expect(Environment.filter(({ Name }) => /pass|rpc|ethereum/.test(Name))).toEqual([])
})

test("the images and Graph Node's settings are the Compose file's", () => {
  const compose = readFileSync(new URL('../../compose.yaml', import.meta.url), 'utf8')
  expect(compose.match(/(?<=image: ).*/g)?.sort()).toEqual(Object.values(images).sort())
  const defaults = compose.replace(/\$\{\w+:-(\w+)\}/g, '$1').match(/GRAPH_\w+: .*/g)
  const settings = container('graph-node').Environment.filter(({ Name }) => /^GRAPH_/.test(Name))
  expect(settings.map(({ Name, Value }) => `${Name}: "${Value}"`)).toEqual(defaults)
})
