import type { Plugin } from 'vite'

/** Globs, from the site's folder, of the large files that only the browser's index loads. */
export const INDEX_FILES = ['assets/index-worker-*', 'assets/sqlite3-*']

/** SQLite's package would bring two more workers, which the index never starts. */
export function withoutSqliteWorkers(): Plugin {
  return {
    name: 'without-sqlite-workers',
    enforce: 'pre',
    transform: {
      filter: { id: /@sqlite\.org.sqlite-wasm.dist/ },
      handler: (code) =>
        code.replace(/new URL\("sqlite3-(worker1|opfs)[^"]*", import\.meta\.url\)/g, 'undefined'),
    },
  }
}
