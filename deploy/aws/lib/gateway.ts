import { CfnOutput, Duration } from 'aws-cdk-lib'
import * as api from 'aws-cdk-lib/aws-apigateway'
import { type IVpc, SecurityGroup } from 'aws-cdk-lib/aws-ec2'
import { NetworkLoadBalancer } from 'aws-cdk-lib/aws-elasticloadbalancingv2'
import { Construct } from 'constructs'
import { type GraphNodeService, ports } from './service.ts'
import type { Settings } from './settings.ts'

/** The public face: queries and indexing status, by POST, behind a throttle. */
export class Gateway extends Construct {
  readonly queryUrl: string
  readonly statusUrl: string

  constructor(
    scope: Construct,
    id: string,
    vpc: IVpc,
    service: GraphNodeService,
    { apiKey, rateLimit }: Settings,
  ) {
    super(scope, id)
    // Its security group admits nothing. API Gateway comes in by PrivateLink, which is exempt.
    const balancer = new NetworkLoadBalancer(this, 'Balancer', {
      vpc,
      crossZoneEnabled: true,
      securityGroups: [new SecurityGroup(this, 'Closed', { vpc })],
      enforceSecurityGroupInboundRulesOnPrivateLinkTraffic: false,
    })
    service.expose('query', balancer)
    service.expose('status', balancer)
    const vpcLink = new api.VpcLink(this, 'Link', { targets: [balancer] })

    const throttle = { rateLimit, burstLimit: 2 * rateLimit }
    const rest = new api.RestApi(this, 'Api', {
      restApiName: 'turnout-graph-node',
      endpointTypes: [api.EndpointType.REGIONAL],
      cloudWatchRole: false,
      deployOptions: {
        stageName: 'v1',
        throttlingRateLimit: throttle.rateLimit,
        throttlingBurstLimit: throttle.burstLimit,
      },
      defaultCorsPreflightOptions: {
        allowOrigins: api.Cors.ALL_ORIGINS,
        allowMethods: ['POST'],
        maxAge: Duration.hours(2),
      },
    })
    // Without this header a page cannot tell a refusal from an outage.
    rest.addGatewayResponse('Refused', {
      type: api.ResponseType.DEFAULT_4XX,
      responseHeaders: { 'Access-Control-Allow-Origin': "'*'" },
    })

    const forward = (path: string, target: string, parameter?: string): void => {
      const from = `method.request.path.${parameter}`
      const integration = new api.HttpIntegration(
        `http://${balancer.loadBalancerDnsName}:${target}`,
        {
          httpMethod: 'POST',
          options: {
            vpcLink,
            connectionType: api.ConnectionType.VPC_LINK,
            requestParameters: parameter ? { [`integration.request.path.${parameter}`]: from } : {},
          },
        },
      )
      rest.root.resourceForPath(path).addMethod('POST', integration, {
        apiKeyRequired: apiKey,
        requestParameters: parameter ? { [from]: true } : {},
      })
    }
    forward('/subgraphs/{proxy+}', `${ports.query}/subgraphs/{proxy}`, 'proxy')
    forward('/status', `${ports.status}/graphql`)
    this.queryUrl = rest.urlForPath('/subgraphs/name/turnout')
    this.statusUrl = rest.urlForPath('/status')

    if (!apiKey) return
    const key = rest.addApiKey('Key')
    const apiStages = [{ api: rest, stage: rest.deploymentStage }]
    rest.addUsagePlan('Plan', { throttle, apiStages }).addApiKey(key)
    new CfnOutput(this, 'ApiKeyId', { key: 'ApiKeyId', value: key.keyId })
  }
}
