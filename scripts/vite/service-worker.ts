import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { globSync } from 'tinyglobby'
import type { Plugin } from 'vite'
import { fromRoot } from '../lib/root.ts'
import { INDEX_FILES } from './index-worker.ts'

/** Writes sw.js for the site in `folder`. Any change to its files makes a new release. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const read = (path: string): Buffer => readFileSync(join(folder, path))
  const ignore = ['index.html', 'config.json', 'sw.js', 'robots.txt']
  const files = globSync('**', { cwd: folder, ignore: [...ignore, ...INDEX_FILES] }).sort()
  const indexFiles = globSync(INDEX_FILES, { cwd: folder }).sort()
  const hash = createHash('sha256')
  for (const path of ['index.html', ...files, ...indexFiles]) hash.update(path).update(read(path))
  const entry = /<script type="module"[^>]* src="\.\/([^"]+)"/.exec(
    read('index.html').toString(),
  )?.[1]
  if (!entry) throw new Error(`The index.html in ${folder} loads no script.`)

  await build({
    entryPoints: [fromRoot('src/app/service-worker.ts')],
    outfile: join(folder, 'sw.js'),
    define: {
      RELEASE: JSON.stringify({ id: hash.digest('hex').slice(0, 16), files, indexFiles, entry }),
    },
    bundle: true,
    minify: true,
    target: 'es2022',
  })
}

export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    writeBundle: ({ dir }) => writeServiceWorker(dir as string),
  }
}
