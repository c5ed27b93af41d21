import { reasonOf } from '../core/errors.ts'
import { loadSubgraph } from '../core/manifest/load.ts'
import type { Subgraph } from '../core/manifest/types.ts'
import { HANDLER_TIMEOUT_MS } from '../core/sync/scope.ts'
import type { Log } from '../core/types.ts'
import { removeStore } from './adapters/database.ts'
import type { Chain } from './chain.ts'
import type { Assignments, DataDir } from './data-dir.ts'
import { Deployment } from './deployment.ts'
import type { IpfsNode } from './ipfs/node.ts'
import { locatePublished } from './locate-manifest.ts'
import { readTarget } from './server/query-request.ts'
import { servicesOf } from './services.ts'
import { ANY_NETWORK, type IndexerOptions } from './types.ts'

export interface RegistryParts {
  readonly options: IndexerOptions
  readonly dataDir: DataDir
  readonly chains: ReadonlyMap<string, Chain>
  readonly ipfs: IpfsNode
  readonly log: Log
}

/** A name is good if the query server would find it. */
export function checkName(name: string): void {
  try {
    if (readTarget(`/subgraphs/name/${name}`).key === name) return
  } catch {
    // Refused below, with the rule.
  }
  throw new Error(
    `Invalid subgraph name \`${name}\`. Use letters, digits, - and _, in parts separated by /. Each part needs a letter, and starts and ends with a letter or digit`,
  )
}

/** Subgraph names and the deployments that they point at. */
export class Registry {
  readonly deployments = new Map<string, Deployment>()
  readonly #parts: RegistryParts
  readonly #assignments: Assignments
  /** Changes take turns, so two deploys of one subgraph start one worker. */
  #turn: Promise<unknown> = Promise.resolve()

  constructor(parts: RegistryParts) {
    this.#parts = parts
    this.#assignments = parts.dataDir.read(parts.log)
    parts.ipfs.onArrival = () => {
      for (const deployment of this.deployments.values()) deployment.announceFile()
    }
  }

  /** Starts what was deployed before. One that cannot start does not hold back the others. */
  async resumeAll(): Promise<void> {
    const { names, paused } = this.#assignments
    const resume = async (id: string): Promise<void> => {
      try {
        const deployment = await this.#start(id)
        if (paused.has(id)) await deployment.pause()
      } catch (error) {
        this.#parts.log('warn', `${this.#labelOf(id)} was not resumed: ${reasonOf(error)}`)
      }
    }
    await Promise.all([...new Set(names.values())].map((id) => id && resume(id)))
  }

  byName(name: string): Deployment | undefined {
    return this.deployments.get(this.#assignments.names.get(name) ?? '')
  }

  chainFor(network: string): Chain | undefined {
    return this.#parts.chains.get(network) ?? this.#parts.chains.get(ANY_NETWORK)
  }

  async load(id: string): Promise<Subgraph> {
    const { yaml, read } = await locatePublished(id, (link) => this.#parts.ipfs.cat(link))
    return loadSubgraph(id, yaml, read)
  }

  /** Does nothing if the name exists. */
  create(name: string): Promise<void> {
    return this.#change(async ({ names }) => {
      checkName(name)
      if (!names.has(name)) names.set(name, null)
    })
  }

  /** Points the name at a published manifest. A refused one leaves the name as it was. */
  deploy(name: string, id: string): Promise<void> {
    return this.#change(async ({ names }) => {
      const previous = this.#assigned(name)
      if (!this.deployments.has(id)) await this.#start(id)
      names.set(name, id)
      await this.#dropIfUnused(previous)
    })
  }

  remove(name: string): Promise<void> {
    return this.#change(async ({ names }) => {
      const previous = this.#assigned(name)
      names.delete(name)
      await this.#dropIfUnused(previous)
    })
  }

  setPaused(id: string, isPaused: boolean): Promise<void> {
    return this.#change(async ({ paused }) => {
      const deployment = this.deployments.get(id)
      if (!deployment) throw new Error(`deployment not found: ${id}`)
      await (isPaused ? deployment.pause() : deployment.resume())
      if (isPaused) paused.add(id)
      else paused.delete(id)
    })
  }

  async close(): Promise<void> {
    await this.#turn
    await Promise.all([...this.deployments.values()].map((deployment) => deployment.close()))
  }

  #change(work: (assignments: Assignments) => Promise<void>): Promise<void> {
    const done = this.#turn.then(async () => {
      await work(this.#assignments)
      this.#parts.dataDir.write(this.#assignments)
    })
    this.#turn = done.catch(() => {})
    return done
  }

  #assigned(name: string): string | null {
    const id = this.#assignments.names.get(name)
    if (id === undefined) throw new Error(`subgraph name not found: ${name}`)
    return id
  }

  #namesOf(id: string): string[] {
    return [...this.#assignments.names].flatMap(([name, each]) => (each === id ? name : []))
  }

  #labelOf(id: string): string {
    return `Subgraph ${this.#namesOf(id).join(', ') || id}`
  }

  async #start(id: string): Promise<Deployment> {
    const { options, chains, dataDir, ipfs, log } = this.#parts
    const subgraph = await this.load(id)
    const chain = this.chainFor(subgraph.network)
    if (!chain) {
      throw new Error(
        `network not supported by registrar: no network ${subgraph.network} found on chain ethereum. This indexer has: ${[...chains.keys()].join(', ')}`,
      )
    }
    const settings = {
      subgraph,
      storePath: dataDir.storePath(id),
      rpc: chain.settings,
      handlerTimeoutMs: options.handlerTimeoutMs ?? HANDLER_TIMEOUT_MS,
      freshInstances: options.freshInstances ?? false,
    }
    const deployment = new Deployment(settings, chain, servicesOf(chain, ipfs), (level, message) =>
      log(level, `${this.#labelOf(id)}: ${message}`),
    )
    await deployment.resume()
    this.deployments.set(id, deployment)
    for (const warning of subgraph.warnings) {
      log('warn', `${this.#labelOf(id)} will stop when it meets this: ${warning}`)
    }
    return deployment
  }

  /** An index can always be made again, so one that no name points at is not kept. */
  async #dropIfUnused(id: string | null): Promise<void> {
    if (id === null || this.#namesOf(id).length > 0) return
    const deployment = this.deployments.get(id)
    this.deployments.delete(id)
    this.#assignments.paused.delete(id)
    await deployment?.close()
    removeStore(this.#parts.dataDir.storePath(id))
  }
}
