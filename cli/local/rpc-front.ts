import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http'
import { connect } from 'node:net'
import type { Duplex } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { BodyTooLargeError, readBytes } from '../../indexer/node/server/body.ts'
import { closeServer, listen } from '../ports.ts'
import type { Call } from './chain-files.ts'
import type { Answered, Recorder } from './recorder.ts'

/** `eth_send…Sync` is left out: it waits for a block, which may need the request behind it. */
const WRITE = /^(eth_send\w*Transaction$|anvil_|hardhat_|evm_)/

/** Far above any transaction, and room enough for the state that `anvil_loadState` takes. */
const MAX_BODY_BYTES = 32 * 2 ** 20

interface Message extends Partial<Call> {
  id?: unknown
  result?: unknown
  error?: unknown
}

/** One message or a batch. What is not JSON-RPC is anvil's to refuse. */
function messagesIn(body: Buffer): Message[] {
  try {
    return [JSON.parse(body.toString())].flat().filter(Boolean)
  } catch {
    return []
  }
}

function successes(calls: Message[], answers: Message[]): Answered[] {
  return calls.flatMap(({ method = '', params }, index) => {
    // Anvil answers a batch in order, and clients do not always give distinct ids.
    const answer = answers[index]
    return answer && !answer.error ? [{ method, params, result: answer.result }] : []
  })
}

function forward(
  target: string,
  incoming: IncomingMessage,
  body: Buffer,
): Promise<IncomingMessage> {
  const { method, headers, url: path } = incoming
  return new Promise((resolve, reject) => {
    request(target, { method, headers, path }, resolve).on('error', reject).end(body)
  })
}

function refuse(response: ServerResponse, { message }: BodyTooLargeError): void {
  response.writeHead(413, {
    'content-type': 'application/json',
    'access-control-allow-origin': '*',
  })
  response.end(JSON.stringify({ jsonrpc: '2.0', id: null, error: { code: -32600, message } }))
}

function tunnel(target: string, incoming: IncomingMessage, client: Duplex): void {
  const { hostname, port } = new URL(target)
  const anvil = connect(Number(port), hostname)
  const headers = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${value}\r\n`)
  anvil.write(`GET / HTTP/1.1\r\n${headers.join('')}\r\n`)
  anvil.on('error', () => client.destroy()).on('close', () => client.destroy())
  client.on('error', () => anvil.destroy()).on('close', () => anvil.destroy())
  client.pipe(anvil).pipe(client)
}

/** The chain's public port. It answers a write only once that write would survive a crash. */
export async function startRpcFront(
  target: string,
  recorder: Recorder,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  async function relay(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await readBytes(incoming, MAX_BODY_BYTES)
    const calls = messagesIn(body)
    let answer: Buffer = Buffer.alloc(0)
    const send = async (): Promise<void> => {
      const upstream = await forward(target, incoming, body)
      answer = await buffer(upstream)
      response.statusCode = upstream.statusCode ?? 502
      for (const [name, value = ''] of Object.entries(upstream.headers)) {
        response.setHeader(name, value)
      }
    }
    if (calls.some(({ method }) => WRITE.test(String(method)))) {
      await recorder.write(() => send().then(() => successes(calls, messagesIn(answer))))
    } else {
      await send()
    }
    response.end(answer)
  }

  const server = createServer((incoming, response) => {
    relay(incoming, response).catch((error: unknown) =>
      error instanceof BodyTooLargeError ? refuse(response, error) : response.destroy(),
    )
  })
  server.keepAliveTimeout = 120_000
  server.on('upgrade', (incoming, socket) => tunnel(target, incoming, socket))
  return { url: await listen(server, port), close: () => closeServer(server) }
}
