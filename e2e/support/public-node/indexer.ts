import { spawnTurnout } from '../../../cli/test/turnout.ts'
import { NO_FAULTS, startPublicNode } from './index.ts'

export interface IndexerBehindNode {
  urls: Record<'subgraphUrl' | 'statusUrl' | 'adminUrl', string>
  close(): Promise<void>
}

/**
 * `turnout index`, reading anvil through a public node with no faults. An indexer that reads anvil
 * directly stalls in an empty stretch, whose headers only a public node has.
 */
export async function indexThroughPublicNode(
  anvilUrl: string,
  manifest: string,
  dataDir: string,
): Promise<IndexerBehindNode> {
  const node = await startPublicNode(anvilUrl, NO_FAULTS)
  const flags = ['--rpc', node.url, '--name', 'turnout', '--data-dir', dataDir, '--port', '0']
  const { child, output, finished } = spawnTurnout(['index', manifest, ...flags])
  const printed = (label: string): string =>
    new RegExp(`^ +${label} +(\\S+)\\n`, 'm').exec(output())?.[1] ?? ''
  await new Promise<void>((resolve, reject) => {
    child.stdout?.on('data', () => printed('Admin') && resolve())
    finished.then(() => reject(new Error(`turnout index ended:\n${output()}`)))
  })
  return {
    urls: {
      subgraphUrl: printed('Subgraph'),
      statusUrl: printed('Status'),
      adminUrl: printed('Admin'),
    },
    async close() {
      child.kill('SIGKILL')
      await finished
      await node.close()
    },
  }
}
