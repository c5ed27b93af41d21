import { Bytes, dataSource, JSONValue, JSONValueKind, json, log } from '@graphprotocol/graph-ts'
import { Attribute, TokenMetadata } from '../generated/schema'

/** Anyone can publish any file, and reading a value as the wrong kind would abort the handler. */
function textAt(object: JSONValue, key: string): string | null {
  if (object.kind != JSONValueKind.OBJECT) return null
  const value = object.toObject().get(key)
  if (value === null) return null
  if (value.kind == JSONValueKind.STRING) return value.toString()
  if (value.kind == JSONValueKind.BOOL) return value.toBool().toString()
  // A number arrives as its digits, which neither `toBigInt` nor `toF64` would keep for every one.
  if (value.kind == JSONValueKind.NUMBER) return changetype<string>(value.data as u32)
  return null
}

function saveAttributes(path: string, items: JSONValue[]): void {
  for (let i = 0; i < items.length; i++) {
    const trait = textAt(items[i], 'trait_type')
    const value = textAt(items[i], 'value')
    if (trait === null || value === null) continue
    const attribute = new Attribute(path + '#' + i.toString())
    attribute.metadata = path
    attribute.trait = trait
    attribute.value = value
    attribute.save()
  }
}

export function handleMetadata(content: Bytes): void {
  const path = dataSource.stringParam()
  const parsed = json.try_fromBytes(content)
  if (parsed.isError || parsed.value.kind != JSONValueKind.OBJECT) {
    log.info('{} is no JSON object', [path])
    return
  }
  const metadata = new TokenMetadata(path)
  metadata.name = textAt(parsed.value, 'name')
  metadata.description = textAt(parsed.value, 'description')
  metadata.image = textAt(parsed.value, 'image')
  metadata.save()

  const attributes = parsed.value.toObject().get('attributes')
  if (attributes !== null && attributes.kind == JSONValueKind.ARRAY) {
    saveAttributes(path, attributes.toArray())
  }
}
