import { readFileSync } from 'node:fs'
import type { CodegenConfig } from '@graphql-codegen/cli'
import { apiSchemaSDL } from './indexer/core/schema/api-schema.ts'

/** Checks every operation against the API that Graph Node derives from the subgraph's schema. */
const config: CodegenConfig = {
  schema: apiSchemaSDL(readFileSync('subgraph/schema.graphql', 'utf8')),
  documents: 'src/**/*.graphql',
  generates: {
    'src/generated/graphql.ts': {
      plugins: ['typescript-operations', 'typed-document-node'],
      config: {
        useTypeImports: true,
        disableDescriptions: true,
        strictScalars: true,
        scalars: {
          BigDecimal: 'string',
          BigInt: 'string',
          // biome-ignore lint/suspicious/noTemplateCurlyInString: a TypeScript type, as text
          Bytes: { input: 'string', output: '`0x${string}`' },
          Int8: 'string',
          Timestamp: 'string',
        },
      },
    },
  },
}

export default config
