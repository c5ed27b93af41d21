import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { listen, pickPort, pickPorts } from './ports.ts'

test('a busy default moves to a free port, and a busy --port is an error', async () => {
  const server = createServer()
  const busy = Number(new URL(await listen(server)).port)
  onTestFinished(() => void server.close())
  expect(await pickPort(busy)).toBe(0)
  await expect(pickPorts(busy)).rejects.toThrow(`Port ${busy} is not free`)
})
