import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { runTurnout } from '../cli/test/turnout.ts'

const { services } = parse(readFileSync(new URL('compose.yaml', import.meta.url), 'utf8'))

test('every image is pinned to a release', () => {
  for (const { image, build } of Object.values(services)) {
    expect(image ?? /^FROM (\S+)/.exec(build.dockerfile_inline)[1]).toMatch(
      /:v?\d+(\.\d+)+(-[a-z-]+)?$/,
    )
  }
})

test('only the query port is public', () => {
  const ports = Object.values(services).flatMap((service) => service.ports ?? [])
  expect(ports.filter((port) => !port.startsWith('127.0.0.1:'))).toEqual(['8000:8000'])
})

test('the password must come from the environment', () => {
  const password = services.postgres.environment.POSTGRES_PASSWORD
  expect(password).toMatch(/^\$\{POSTGRES_PASSWORD:\?.*\}$/)
  expect(services['graph-node'].environment.postgres_pass).toBe(password)
})

test("neither blocks nor logs fill the disk, and Base's log range is the default", () => {
  for (const { logging } of Object.values(services)) expect(logging.driver).toBe('local')
  expect(services['graph-node'].environment).toMatchObject({
    GRAPH_ETHEREUM_CLEANUP_BLOCKS: 'true',
    GRAPH_ETHEREUM_MAX_BLOCK_RANGE_SIZE: expect.stringMatching(/^\$\{LOG_RANGE:-500\}$/),
  })
})

test('the mail service is optional, and its command line is one that turnout takes', async () => {
  const { profiles, command, environment } = services.notify
  expect(profiles).toEqual(['email'])
  expect(JSON.stringify(services.notify)).not.toContain(':?')
  const env = { [environment[0]]: 'smtp://127.0.0.1', [environment[1]]: 'updates@events.example' }
  const { output } = await runTurnout(command.with(1, 'no-such-site'), { env })
  expect(output).toContain('There is no config.json at no-such-site')
})
