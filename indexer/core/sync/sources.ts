import { hexOf, utf8Bytes } from '../bytes.ts'
import { parseContentPath } from '../ipfs-path.ts'
import { isFileSource } from '../manifest/types.ts'
import type { StoreWriter } from '../store/writer.ts'
import type { Entity, Value } from '../values/value.ts'
import { CutOffError, MappingError } from '../wasm/errors.ts'
import { parseAddress } from '../wasm/host/conversions.ts'
import type { Definition, Definitions } from './definitions.ts'
import { type Source, SourceSet } from './source-set.ts'

/** A data source that a mapping made, as the store keeps it. */
export interface Creation {
  readonly template: string
  /** An address, or an IPFS path. */
  readonly subject: string
  /** JSON, in which `{ "n": "1" }` stands for a bigint. */
  readonly context: string | null
}

export interface FileSource extends Source {
  readonly path: string
}

const CREATED = 'source'
const FILE_DONE = 'file-done'

const contextText = (context: Entity): string =>
  JSON.stringify(
    [...context].sort(([a], [b]) => (a < b ? -1 : 1)),
    (_, value) => (typeof value === 'bigint' ? { n: `${value}` } : value),
  )

const parseContext = (text: string): Entity =>
  new Map<string, Value>(JSON.parse(text, (_, value) => (value?.n ? BigInt(value.n) : value)))

/** Every data source as of the store's head. After a revert it is made anew. */
export class Sources {
  readonly chain: SourceSet
  /** File sources whose handler has not run yet. */
  readonly waitingFiles = new Set<FileSource>()
  readonly #store: StoreWriter
  readonly #templates: readonly Definition[]
  readonly #made = new Set<string>()
  #lastRegion = 0

  constructor({ dataSources, templates }: Definitions, store: StoreWriter) {
    this.#store = store
    this.#templates = templates
    this.chain = new SourceSet(dataSources.map((definition) => ({ ...definition, region: 0 })))
    for (const { value, block } of store.records<Creation>(CREATED)) this.#start(value, block)
    const done = new Set(store.records<number>(FILE_DONE).map(({ value }) => value))
    for (const file of this.waitingFiles) if (done.has(file.region)) this.waitingFiles.delete(file)
  }

  /** Checks what a mapping asks for. Like Graph Node, gives nothing for a file that has no CID. */
  describe(
    parent: Source,
    name: string,
    [parameter]: string[],
    context?: Entity,
  ): Creation | undefined {
    const failure = (reason: string): MappingError =>
      new MappingError(`Failed to create data source from name \`${name}\`: ${reason}`)
    const template = this.#templates.find((each) => each.name === name)
    if (!template) {
      const names = this.#templates.map((each) => each.name).join(', ')
      throw failure(
        `No template with this name in parent data source \`${parent.name}\`. Available names: ${names}.`,
      )
    }
    if (parameter === undefined) throw failure('its first parameter is missing')
    const isFile = isFileSource(template)
    if (!isFile && !template.contracts.has(template.abi ?? '')) {
      throw new CutOffError(`The template \`${name}\` has no ABI with the name \`${template.abi}\``)
    }
    if (!isFile && parent.region !== 0) throw failure('a file handler can only create file sources')
    const subject = isFile ? parseContentPath(parameter) : parseAddress(parameter)
    if (subject) return { template: name, subject, context: context ? contextText(context) : null }
    if (isFile) return undefined
    throw failure(`\`${parameter}\` is not an address`)
  }

  /** Starts a source at the store's current block, unless the same one exists. */
  create(creation: Creation, block: number): void {
    if (this.#start(creation, block)) this.#store.addRecord(CREATED, creation)
  }

  finishFile(file: FileSource): void {
    this.waitingFiles.delete(file)
    this.#store.addRecord(FILE_DONE, file.region)
  }

  #start({ template: name, subject, context: text }: Creation, startBlock: number): boolean {
    const key = JSON.stringify([name, subject, text])
    const template = this.#templates.find((each) => each.name === name)
    if (!template || this.#made.has(key)) return false
    this.#made.add(key)
    const context = text === null ? undefined : parseContext(text)
    const source = { ...template, context, startBlock, endBlock: undefined }
    if (isFileSource(template)) {
      const address = hexOf(utf8Bytes(subject))
      this.waitingFiles.add({ ...source, address, path: subject, region: ++this.#lastRegion })
    } else this.chain.add({ ...source, address: subject, region: 0 })
    return true
  }
}
