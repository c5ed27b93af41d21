import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { closeServer, listen } from '../../cli/ports.ts'
import { postJson } from '../../cli/rpc.ts'

/**
 * Stands between an indexer and its node. `tamper` gives `{ status, body }`, where a body that is
 * text is sent as it is; or `{ drop: true }` to break the connection; or nothing, to stay silent.
 */
export async function startProxy(target: string, tamper) {
  const server = createServer(async (incoming, response) => {
    try {
      const request = await json(incoming)
      const reply = await tamper(request, async () => ({ body: await postJson(target, request) }))
      if (!reply) return
      if (reply.drop) response.destroy()
      const { status = 200, body } = reply
      response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body))
    } catch {
      response.destroy()
    }
  })
  return { url: await listen(server), close: () => closeServer(server) }
}
