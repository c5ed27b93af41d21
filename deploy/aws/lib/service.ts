import { Duration } from 'aws-cdk-lib'
import { type IVpc, Port } from 'aws-cdk-lib/aws-ec2'
import * as ecs from 'aws-cdk-lib/aws-ecs'
import * as elb from 'aws-cdk-lib/aws-elasticloadbalancingv2'
import { RetentionDays } from 'aws-cdk-lib/aws-logs'
import { type ISecret, Secret } from 'aws-cdk-lib/aws-secretsmanager'
import { Construct } from 'constructs'
import type { Settings } from './settings.ts'
import type { Storage } from './storage.ts'

export const images = {
  graphNode: 'graphprotocol/graph-node:v0.44.0',
  postgres: 'postgres:16.10',
  ipfs: 'ipfs/kubo:v0.34.1',
}

export const ports = { query: 8000, status: 8030, admin: 8020, ipfs: 5001 }

const DATABASE = 'graph_node'

/** Graph Node refuses any locale but C, and Aurora's own databases have another. */
const CREATE_DATABASE = `psql -d ${DATABASE} -c '' || createdb -T template0 -E UTF8 --locale=C ${DATABASE}`

/** One Fargate task that holds Graph Node and its IPFS node. */
export class GraphNodeService extends Construct {
  private readonly service: ecs.FargateService

  constructor(scope: Construct, id: string, vpc: IVpc, storage: Storage, settings: Settings) {
    super(scope, id)
    const task = new ecs.FargateTaskDefinition(this, 'Task', { cpu: 1024, memoryLimitMiB: 4096 })
    const graphNode = this.addGraphNode(task, storage, settings)
    graphNode.addContainerDependencies(
      {
        container: this.addDatabaseSetup(task, storage),
        condition: ecs.ContainerDependencyCondition.SUCCESS,
      },
      { container: this.addIpfs(task, storage), condition: ecs.ContainerDependencyCondition.START },
    )
    this.service = new ecs.FargateService(this, 'Service', {
      cluster: new ecs.Cluster(this, 'Cluster', { vpc }),
      taskDefinition: task,
      // Two tasks would index into one database and share one IPFS lock, so the old one stops first.
      desiredCount: 1,
      minHealthyPercent: 0,
      maxHealthyPercent: 100,
      availabilityZoneRebalancing: ecs.AvailabilityZoneRebalancing.DISABLED,
      circuitBreaker: { rollback: true },
      healthCheckGracePeriod: Duration.minutes(5),
    })
    this.service.connections.allowToDefaultPort(storage.database)
    this.service.connections.allowToDefaultPort(storage.files)
    // The cluster has an address before it has an instance that answers there.
    this.service.node.defaultChild?.node.addDependency(
      storage.database,
      storage.files.mountTargetsAvailable,
    )
  }

  /** Passes one port of the balancer on to the task, and lets nothing else reach that port. */
  expose(name: keyof typeof ports, balancer: elb.NetworkLoadBalancer): void {
    const port = ports[name]
    const containerName = name === 'ipfs' ? 'ipfs' : 'graph-node'
    balancer.addListener(name, { port }).addTargets(name, {
      port,
      protocol: elb.Protocol.TCP,
      targets: [this.service.loadBalancerTarget({ containerName, containerPort: port })],
      deregistrationDelay: Duration.seconds(10),
    })
    this.service.connections.allowFrom(balancer, Port.tcp(port))
  }

  private addGraphNode(
    task: ecs.TaskDefinition,
    { database }: Storage,
    { network, rpcSecret, logRange }: Settings,
  ): ecs.ContainerDefinition {
    return task.addContainer('graph-node', {
      image: ecs.ContainerImage.fromRegistry(images.graphNode),
      command: ['sh', '-c', `ethereum="${network}:$rpc_url" exec start`],
      portMappings: [ports.query, ports.status, ports.admin].map((containerPort) => ({
        containerPort,
      })),
      environment: {
        postgres_host: database.clusterEndpoint.hostname,
        postgres_db: DATABASE,
        ipfs: `127.0.0.1:${ports.ipfs}`,
        // The Compose file says why each of these is set.
        GRAPH_ETHEREUM_CLEANUP_BLOCKS: 'true',
        GRAPH_ETHEREUM_MAX_BLOCK_RANGE_SIZE: String(logRange),
        GRAPH_ETHEREUM_BLOCK_INGESTOR_MAX_CONCURRENT_JSON_RPC_CALLS_FOR_TXN_RECEIPTS: '20',
        GRAPH_GRAPHQL_QUERY_TIMEOUT: '20',
        GRAPH_SQL_STATEMENT_TIMEOUT: '20',
        GRAPH_GRAPHQL_MAX_SKIP: '5000',
        GRAPH_GRAPHQL_ERROR_RESULT_SIZE: '10000000',
      },
      secrets: {
        postgres_user: databaseSecret(database.secret, 'username'),
        postgres_pass: databaseSecret(database.secret, 'password'),
        rpc_url: ecs.Secret.fromSecretsManager(Secret.fromSecretNameV2(this, 'Rpc', rpcSecret)),
      },
      logging: logTo('graph-node'),
    })
  }

  private addDatabaseSetup(
    task: ecs.TaskDefinition,
    { database }: Storage,
  ): ecs.ContainerDefinition {
    return task.addContainer('create-database', {
      image: ecs.ContainerImage.fromRegistry(images.postgres),
      essential: false,
      command: ['sh', '-c', CREATE_DATABASE],
      environment: { PGHOST: database.clusterEndpoint.hostname },
      secrets: {
        PGUSER: databaseSecret(database.secret, 'username'),
        PGPASSWORD: databaseSecret(database.secret, 'password'),
      },
      logging: logTo('create-database'),
    })
  }

  private addIpfs(
    task: ecs.TaskDefinition,
    { files, ipfsFolder }: Storage,
  ): ecs.ContainerDefinition {
    task.addVolume({
      name: 'ipfs',
      efsVolumeConfiguration: {
        fileSystemId: files.fileSystemId,
        transitEncryption: 'ENABLED',
        authorizationConfig: { accessPointId: ipfsFolder.accessPointId, iam: 'ENABLED' },
      },
    })
    files.grantReadWrite(task.taskRole)
    const ipfs = task.addContainer('ipfs', {
      image: ecs.ContainerImage.fromRegistry(images.ipfs),
      // It only holds the subgraph's own files, so it joins no swarm.
      command: ['daemon', '--offline', '--migrate=true'],
      portMappings: [{ containerPort: ports.ipfs }],
      logging: logTo('ipfs'),
    })
    ipfs.addMountPoints({ sourceVolume: 'ipfs', containerPath: '/data/ipfs', readOnly: false })
    return ipfs
  }
}

function databaseSecret(secret: ISecret | undefined, field: string): ecs.Secret {
  if (!secret) throw new Error('The database has no generated secret.')
  return ecs.Secret.fromSecretsManager(secret, field)
}

function logTo(streamPrefix: string): ecs.LogDriver {
  return ecs.LogDrivers.awsLogs({ streamPrefix, logRetention: RetentionDays.ONE_MONTH })
}
