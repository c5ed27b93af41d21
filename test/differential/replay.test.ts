import { afterAll, beforeAll, expect, test } from 'vitest'
import { readLines } from './cases.ts'
import { deploy } from './engine.ts'
import { knownCause } from './known.ts'
import { embeddedVerdict } from './manifests.ts'
import { describeDifference, differences, loadRecording } from './recording.ts'
import { embeddedApi } from './schemas.ts'
import { type Stage, startStage } from './stage.ts'
import { SUBJECT_NAMES } from './subjects.ts'

let stage: Stage

beforeAll(async () => {
  stage = await startStage()
})

afterAll(() => stage?.close())

test.each(SUBJECT_NAMES)('%s answers as Graph Node did', async (name) => {
  const subject = stage.subjects.find((each) => each.name === name)!
  const recorded = loadRecording(name)
  const asked = new Set(recorded.map(([request]) => request))
  expect(
    subject.cases.filter((request) => !asked.has(request)),
    'cases to record',
  ).toEqual([])

  const found = await differences(recorded, await deploy(stage.embedded, subject, stage.hashes))
  expect(found.filter((each) => !knownCause(each)).map(describeDifference)).toEqual([])
})

test.each(['schemas', 'directives'])(
  'each of the %s gives the API, or the refusal, that Graph Node gave',
  async (name) => {
    const found = await differences(loadRecording(name), async (sdl) => embeddedApi(stage, sdl))
    expect(found.filter((each) => !knownCause(each)).map(describeDifference)).toEqual([])
  },
)

test('each manifest is deployed or refused as it was by Graph Node', async () => {
  const recorded = loadRecording('manifests')
  expect(recorded.map(([line]) => line)).toEqual(readLines('manifests'))
  const found = await differences(recorded, (line) => embeddedVerdict(stage, line))
  expect(found.map(describeDifference)).toEqual([])
})
