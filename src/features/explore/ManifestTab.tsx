import { type ReactNode, useMemo } from 'react'
import { useRead } from '@/data/use-read.ts'
import { Badge } from '@/ui/Badge.tsx'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { Field } from '@/ui/Field.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { BadInput, orBadInput } from './bad-input.ts'
import { CodeBlock } from './CodeBlock.tsx'
import { Facts } from './Facts.tsx'
import { parseCid, readIpfsText } from './ipfs.ts'
import { type Manifest, readManifest } from './manifest.ts'
import { ExploreLink, useChangeParams, useExploreParams } from './navigation.tsx'

const PUBLIC_GATEWAY = 'https://ipfs.io/ipfs/'

function Outline({ manifest }: { manifest: Manifest }): ReactNode {
  return (
    <>
      {manifest.description && <p className="text-muted">{manifest.description}</p>}
      {[...manifest.sources.entries()].map(([place, { name, isTemplate, facts }]) => (
        <div key={place} className="card p-4 sm:p-5">
          <h2 className="mb-3 flex flex-wrap items-center gap-2 font-semibold">
            {name} <Badge>{isTemplate ? 'template' : 'data source'}</Badge>
          </h2>
          <Facts facts={facts} />
        </div>
      ))}
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {manifest.files.map(({ label, cid }) => (
          <ExploreLink
            key={cid}
            to={{ tab: 'manifest', cid }}
            className={buttonClass({ size: 'sm' })}
          >
            {label}
          </ExploreLink>
        ))}
      </div>
    </>
  )
}

function IpfsFile({ cid }: { cid: string }): ReactNode {
  const { data: text, error } = useRead(['ipfs', cid], () => readIpfsText(cid))
  const manifest = useMemo(() => readManifest(text ?? ''), [text])
  if (error) {
    return (
      <Notice tone="warn" title={error.message}>
        <a href={PUBLIC_GATEWAY + cid} target="_blank" rel="noreferrer" className="link">
          Look for it on a public gateway
        </a>
      </Notice>
    )
  }
  if (text === undefined) return <Skeleton className="h-96" />
  return (
    <>
      {manifest && <Outline manifest={manifest} />}
      <CodeBlock label="File">{text}</CodeBlock>
    </>
  )
}

/** The deployment's manifest, or any other text file by CID. */
export default function ManifestTab({ deployment }: { deployment: string }): ReactNode {
  const change = useChangeParams()
  const asked = useExploreParams().cid ?? deployment
  const cid = orBadInput(() => parseCid(asked))
  return (
    <div className="grid grid-cols-1 gap-4">
      <form
        onSubmit={(form) => {
          form.preventDefault()
          change({ cid: String(new FormData(form.currentTarget).get('cid')).trim() })
        }}
      >
        <Field
          label="CID"
          error={cid instanceof BadInput && <span role="alert">{cid.message}</span>}
        >
          {(control) => (
            <div className="flex gap-2">
              <input {...control} key={asked} name="cid" defaultValue={asked} spellCheck={false} />
              <Button type="submit">Show</Button>
            </div>
          )}
        </Field>
      </form>
      {typeof cid === 'string' && <IpfsFile key={cid} cid={cid} />}
    </div>
  )
}
