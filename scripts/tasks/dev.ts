import { createServer } from 'node:http'
import { createServer as createVite } from 'vite'
import type { ServeApp } from '../../cli/local/app-server.ts'
import { root } from '../lib/root.ts'
import { run as build } from './build.ts'

const serveWithHotReload: ServeApp = async (config, port) => {
  const { withConfig } = await import('../../cli/local/app-server.ts')
  const { closeServer, listen } = await import('../../cli/ports.ts')
  const server = createServer()
  const vite = await createVite({
    root,
    appType: 'spa',
    clearScreen: false,
    server: {
      middlewareMode: true,
      hmr: { server },
      watch: { ignored: ['**/.turnout*/**', '**/.cache/**', '**/dist/**'] },
    },
  })
  vite.watcher.on('all', (_event, path) => {
    if (path.endsWith('.graphql')) build(['codegen']).catch((error) => console.error(error.message))
  })
  server.on(
    'request',
    withConfig(() => config, vite.middlewares),
  )
  return {
    url: await listen(server, port),
    close: () => vite.close().then(() => closeServer(server)),
  }
}

/** `turnout start`, with the app served from its source. */
export async function run(args: string[]): Promise<void> {
  await build([
    'codegen',
    'subgraph',
    'inbox',
    ...(args.includes('--examples') ? ['examples'] : []),
  ])
  // Imported only now, since they need what the build generates.
  const { runProgram } = await import('../../cli/program.ts')
  const { register } = await import('../../cli/commands/start.ts')
  await runProgram(['start', ...args], [(program) => register(program, serveWithHotReload)])
}
