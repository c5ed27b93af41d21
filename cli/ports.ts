import { once } from 'node:events'
import type { Server as HttpServer } from 'node:http'
import { type AddressInfo, createServer, type Server } from 'node:net'

export const defaultPorts = {
  app: 5173,
  rpc: 8545,
  query: 8000,
  admin: 8020,
  status: 8030,
  ipfs: 5001,
  sponsor: 4337,
  notify: 8040,
  inbox: 1080,
}

export type Ports = typeof defaultPorts

/** Listens on loopback and gives the origin. Port 0 takes any free one. */
export async function listen(server: Server, port = 0): Promise<string> {
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export async function closeServer(server: HttpServer): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve))
  server.closeAllConnections()
  await closed
}

/** The same address under the name `localhost`. Browsers refuse passkeys on an IP address. */
export function onLocalhost(url: string): string {
  return url.replace('//127.0.0.1', '//localhost')
}

/** Why the port cannot be had at that address, if it cannot. */
async function bindError(port: number, host: string): Promise<string | undefined> {
  const probe = createServer()
  try {
    await once(probe.listen(port, host), 'listening')
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'unknown'
  }
  await once(probe.close(), 'close')
  return undefined
}

/** Another program on `::1` would get the requests for `localhost`, so that counts as busy too. */
export async function isFree(port: number): Promise<boolean> {
  return !(await bindError(port, '127.0.0.1')) && (await bindError(port, '::1')) !== 'EADDRINUSE'
}

/** The preferred port, or 0 if it is busy. */
export async function pickPort(preferred: number): Promise<number> {
  return (await isFree(preferred)) ? preferred : 0
}

/** The defaults, where they are free. An app port of 0 leaves every default alone. */
export async function pickPorts(app: number | undefined): Promise<Ports> {
  if (app && !(await isFree(app))) {
    throw new Error(`Port ${app} is not free. Choose another, or leave out --port.`)
  }
  const ports = { ...defaultPorts }
  for (const [service, port] of Object.entries(ports) as [keyof Ports, number][]) {
    ports[service] = app === 0 || app === port ? 0 : await pickPort(port)
  }
  return { ...ports, app: app ?? ports.app }
}
