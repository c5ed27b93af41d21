import { afterAll, beforeAll, expect, test } from 'vitest'
import { deploy } from './engine.ts'
import { knownCause } from './known.ts'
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

test('each schema gives the API, or the refusal, that Graph Node gave', async () => {
  const found = await differences(loadRecording('schemas'), async (sdl) => embeddedApi(stage, sdl))
  expect(found.filter((each) => !knownCause(each)).map(describeDifference)).toEqual([])
})
