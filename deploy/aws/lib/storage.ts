import { Duration, RemovalPolicy } from 'aws-cdk-lib'
import type * as ec2 from 'aws-cdk-lib/aws-ec2'
import * as efs from 'aws-cdk-lib/aws-efs'
import * as rds from 'aws-cdk-lib/aws-rds'
import { Construct } from 'constructs'

/** Graph Node's image puts the password into a URL as it is. */
const PUNCTUATION = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'

/** What outlives the containers: the index in Aurora PostgreSQL, and IPFS's files on EFS. */
export class Storage extends Construct {
  readonly database: rds.DatabaseCluster
  readonly files: efs.FileSystem
  readonly ipfsFolder: efs.AccessPoint

  constructor(scope: Construct, id: string, vpc: ec2.IVpc) {
    super(scope, id)
    this.database = new rds.DatabaseCluster(this, 'Database', {
      vpc,
      engine: rds.DatabaseClusterEngine.auroraPostgres({
        version: rds.AuroraPostgresEngineVersion.VER_16_8,
      }),
      credentials: rds.Credentials.fromGeneratedSecret('graph', { excludeCharacters: PUNCTUATION }),
      writer: rds.ClusterInstance.serverlessV2('Writer', { publiclyAccessible: false }),
      serverlessV2MinCapacity: 0.5,
      serverlessV2MaxCapacity: 4,
      storageEncrypted: true,
      backup: { retention: Duration.days(7) },
      removalPolicy: RemovalPolicy.SNAPSHOT,
    })
    this.files = new efs.FileSystem(this, 'Files', {
      vpc,
      encrypted: true,
      allowAnonymousAccess: false,
      removalPolicy: RemovalPolicy.RETAIN,
    })
    // The user and group that Kubo's image runs as.
    this.ipfsFolder = this.files.addAccessPoint('Ipfs', {
      path: '/ipfs',
      posixUser: { uid: '1000', gid: '100' },
      createAcl: { ownerUid: '1000', ownerGid: '100', permissions: '750' },
    })
  }
}
