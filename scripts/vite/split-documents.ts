import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'

const DOCUMENTS = /\/src\/generated\/graphql\.ts(?:\?document=(\w+))?$/

/** A bundler keeps a module in one piece, so each query gets its own and goes only where it is used. */
export function splitDocuments(): Plugin {
  return {
    name: 'split-documents',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: DOCUMENTS },
      handler(id) {
        const [file = '', wanted] = id.split('?document=')
        const constants = [...readFileSync(file, 'utf8').matchAll(/^export const (\w+) = .*/gm)]
        const code = wanted
          ? constants.filter(([, name]) => name === wanted).map(([line]) => line)
          : constants.map(([, name]) => `export { ${name} } from './graphql.ts?document=${name}'`)
        return { code: code.join('\n'), moduleSideEffects: false }
      },
    },
  }
}
