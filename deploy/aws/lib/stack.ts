import { CfnOutput, Stack, type StackProps } from 'aws-cdk-lib'
import { type IVpc, Peer, Port, SecurityGroup, Vpc } from 'aws-cdk-lib/aws-ec2'
import { NetworkLoadBalancer } from 'aws-cdk-lib/aws-elasticloadbalancingv2'
import type { Construct } from 'constructs'
import { Gateway } from './gateway.ts'
import { GraphNodeService, ports } from './service.ts'
import type { Settings } from './settings.ts'
import { Storage } from './storage.ts'

export class GraphNodeStack extends Stack {
  constructor(scope: Construct, id: string, settings: Settings, props?: StackProps) {
    super(scope, id, props)
    const { vpcId } = settings
    const vpc = vpcId
      ? Vpc.fromLookup(this, 'Vpc', { vpcId })
      : new Vpc(this, 'Vpc', { maxAzs: 2, natGateways: 1 })
    const storage = new Storage(this, 'Storage', vpc)
    const service = new GraphNodeService(this, 'GraphNode', vpc, storage, settings)
    const gateway = new Gateway(this, 'Gateway', vpc, service, settings)
    const adminHost = this.openAdminPorts(vpc, service, settings.admin)

    const outputs = {
      QueryUrl: gateway.queryUrl,
      StatusUrl: gateway.statusUrl,
      AdminUrl: `http://${adminHost}:${ports.admin}`,
      IpfsUrl: `http://${adminHost}:${ports.ipfs}`,
    }
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value })
  }

  /** Neither port has a password, so the security group is all that guards them. Gives their host. */
  private openAdminPorts(vpc: IVpc, service: GraphNodeService, admin: Settings['admin']): string {
    const peer = 'cidr' in admin ? Peer.ipv4(admin.cidr) : Peer.securityGroupId(admin.securityGroup)
    const group = new SecurityGroup(this, 'Admins', { vpc })
    const balancer = new NetworkLoadBalancer(this, 'AdminBalancer', {
      vpc,
      internetFacing: 'cidr' in admin,
      crossZoneEnabled: true,
      securityGroups: [group],
    })
    for (const name of ['admin', 'ipfs'] as const) {
      group.addIngressRule(peer, Port.tcp(ports[name]))
      service.expose(name, balancer)
    }
    return balancer.loadBalancerDnsName
  }
}
