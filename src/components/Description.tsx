import { memo, type ReactNode } from 'react'
import Markdown, { type Components } from 'react-markdown'
import { linkAddresses, shieldAddresses } from './markdown-links.ts'
import { LinkedText, OutsideLink } from './OutsideLink.tsx'

const MAX_MARKS = 800
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){12}/m

/** Markup nested thousands deep would stall the parser or overflow the stack. Nobody writes it. */
function isTangled(text: string): boolean {
  return (text.match(/[*_[\]]/g)?.length ?? 0) > MAX_MARKS || DEEP_NESTING.test(text)
}

/** `OutsideLink` judges every address. The library's own check would drop `example.org:8443`. */
const asWritten = (url: string): string => url

function Heading({ children }: { children?: ReactNode }): ReactNode {
  return children ? <h3 className="pt-1 font-semibold">{children}</h3> : null
}

const components: Components = {
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, Heading])),
  p: ({ children }) => (
    <p dir="auto" className="whitespace-pre-line">
      {children}
    </p>
  ),
  // The line break that follows it is kept already.
  br: () => null,
  a: ({ href = '', children }) => <OutsideLink href={href}>{children ?? href}</OutsideLink>,
  // A picture of unknown size would move the page, so it is a link.
  img: ({ src = '', alt }) => <OutsideLink href={src}>{alt?.trim() || 'Picture'}</OutsideLink>,
}

const prose = [
  'space-y-3 overflow-hidden leading-relaxed',
  '[&_ol]:list-decimal [&_ol]:pl-6 [&_ul]:list-disc [&_ul]:pl-5 [&_li]:mt-1 [&_li]:marker:text-muted',
  '[&_blockquote]:border-line [&_blockquote]:border-l-2 [&_blockquote]:pl-4 [&_blockquote]:text-muted',
  '[&_pre]:whitespace-pre-wrap [&_pre]:rounded-xl [&_pre]:bg-sunken [&_pre]:p-3 [&_code]:text-[0.875em]',
  '[&_a_a]:pointer-events-none [&_hr]:border-line [&_strong]:font-semibold',
].join(' ')

/** A host's Markdown. HTML in it is shown as the text it is. */
export const Description = memo(function Description({ text }: { text: string }): ReactNode {
  return (
    <div className={prose}>
      {isTangled(text) ? (
        <p className="whitespace-pre-line">
          <LinkedText text={text} />
        </p>
      ) : (
        <Markdown remarkPlugins={[linkAddresses]} urlTransform={asWritten} components={components}>
          {shieldAddresses(text)}
        </Markdown>
      )}
    </div>
  )
})
