import { type ReactNode, useState } from 'react'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Segmented } from '@/ui/Segmented.tsx'
import { CodeBlock } from './CodeBlock.tsx'
import { asCurl } from './query.ts'

const formats = [
  { value: 'GraphQL', label: 'GraphQL' },
  { value: 'curl', label: 'curl' },
] as const

export function QueryPanel({ url, query }: { url?: string; query: string }): ReactNode {
  const [format, setFormat] = useState<(typeof formats)[number]['value']>('GraphQL')
  const text = url && format === 'curl' ? asCurl(url, query) : query
  return (
    <div className="card mt-3 p-4">
      <div className="mb-3 flex flex-wrap items-center gap-2">
        <h3 className="mr-auto font-semibold max-sm:w-full">The query behind this view</h3>
        {url && <Segmented label="Format" options={formats} value={format} onChange={setFormat} />}
        <CopyButton text={text} className="ml-auto sm:ml-0">
          Copy
        </CopyButton>
      </div>
      <CodeBlock label="Query">{text}</CodeBlock>
    </div>
  )
}
