// Carries out the steps in each log. See `../../chain/steps.ts` for their form.
import {
  BigDecimal,
  BigInt,
  Bytes,
  Entity,
  JSONValue,
  json,
  store,
  Value,
} from '@graphprotocol/graph-ts'
import { Steps } from '../generated/Sampler/Sampler'

export function handleSteps(event: Steps): void {
  const steps = json.fromString(event.params.json).toArray()
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at].toArray()
    const type = step[1].toString()
    const id = step[2].toString()
    if (step[0].toString() == 'remove') store.remove(type, id)
    else store.set(type, id, readEntity(step[3]))
  }
}

function readEntity(fields: JSONValue): Entity {
  const entity = new Entity()
  const entries = fields.toObject().entries
  for (let at = 0; at < entries.length; at++) {
    entity.set(entries[at].key, readValue(entries[at].value))
  }
  return entity
}

function readValue(tagged: JSONValue): Value {
  if (tagged.isNull()) return Value.fromNull()
  const parts = tagged.toArray()
  const kind = parts[0].toString()
  if (kind == 'List') return Value.fromArray(parts.slice(1).map<Value>((item) => readValue(item)))
  if (kind == 'Related') return Value.fromString(relatedIds(parts))
  const text = parts[1].toString()
  if (kind == 'String') return Value.fromString(text)
  if (kind == 'Bytes') return Value.fromBytes(Bytes.fromHexString(text))
  if (kind == 'Boolean') return Value.fromBoolean(text == 'true')
  if (kind == 'Int') return Value.fromI32(I32.parseInt(text))
  if (kind == 'Int8') return Value.fromI64(I64.parseInt(text))
  if (kind == 'Timestamp') return Value.fromTimestamp(I64.parseInt(text))
  if (kind == 'BigInt') return Value.fromBigInt(BigInt.fromString(text))
  const left = BigDecimal.fromString(text)
  if (kind == 'BigDecimal') return Value.fromBigDecimal(left)
  return Value.fromBigDecimal(calculate(kind, left, BigDecimal.fromString(parts[2].toString())))
}

function calculate(operator: string, left: BigDecimal, right: BigDecimal): BigDecimal {
  if (operator == '+') return left.plus(right)
  if (operator == '-') return left.minus(right)
  return operator == '*' ? left.times(right) : left.div(right)
}

function relatedIds(parts: JSONValue[]): string {
  return store
    .loadRelated(parts[1].toString(), parts[2].toString(), parts[3].toString())
    .map<string>((entity) => entity.get('id')!.displayData())
    .join(' ')
}
