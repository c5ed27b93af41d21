import { Camera, CameraOff, ImageUp, ScanLine } from 'lucide-react'
import { type ChangeEvent, type ReactNode, useRef, useState } from 'react'
import { Button } from '@/ui/Button.tsx'
import { canReadCanvas } from '@/ui/canvas-readback.ts'
import { Notice } from '@/ui/Notice.tsx'
import { readPhoto } from './read-code.ts'
import { useCamera } from './use-camera.ts'

interface ScannerProps {
  /** Undefined is a photo in which no code was found. */
  onScan: (text: string | undefined) => void
  /** The result, which lies over the picture. */
  children: ReactNode
}

const corners = [
  'top-0 left-0 rounded-tl-2xl border-t-4 border-l-4',
  'top-0 right-0 rounded-tr-2xl border-t-4 border-r-4',
  'bottom-0 left-0 rounded-bl-2xl border-b-4 border-l-4',
  'right-0 bottom-0 rounded-br-2xl border-r-4 border-b-4',
]

export function Scanner({ onScan, children }: ScannerProps): ReactNode {
  const { video, on, problem, toggle } = useCamera(onScan)
  const frame = useRef<HTMLElement>(null)
  const picker = useRef<HTMLInputElement>(null)

  const [isBlocked, setBlocked] = useState(false)

  function canScan(): boolean {
    const can = canReadCanvas()
    setBlocked(!can)
    return can
  }

  function switchCamera(): void {
    if (!on && !canScan()) return
    toggle()
    // On a phone, results take the lower half of the screen. The picture moves clear of them.
    if (!on && matchMedia('(width < 48rem)').matches) frame.current?.scrollIntoView()
  }

  async function scanPhoto({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const [file] = target.files ?? []
    // Or the same file could not be chosen twice running.
    target.value = ''
    if (file && canScan()) onScan(await readPhoto(file))
  }

  return (
    <section ref={frame} aria-label="Scanner" className="scroll-mt-32">
      <div className="group relative grid min-h-60 grid-cols-1 grid-rows-[1fr_auto] place-items-center rounded-2xl bg-sunken md:min-h-[26rem]">
        <video
          ref={video}
          hidden={!on}
          aria-label="Camera picture"
          autoPlay
          muted
          playsInline
          className="absolute inset-0 size-full rounded-2xl bg-black object-cover"
        />
        {on ? (
          <div className="relative aspect-square w-48 max-w-4/5 md:w-80 drop-shadow-[0_0_2px_var(--color-black)]">
            {corners.map((corner) => (
              <span key={corner} className={`absolute size-10 border-white ${corner}`} />
            ))}
          </div>
        ) : (
          <div
            role="status"
            className="max-w-xs px-4 pt-4 text-center md:pt-16 md:group-has-data-covers:invisible"
          >
            {problem ? (
              <CameraOff className="mx-auto size-10 text-bad" strokeWidth={1.5} />
            ) : (
              <ScanLine className="mx-auto size-10 text-muted" strokeWidth={1.5} />
            )}
            <p className="mt-3 font-semibold">{problem ? 'No camera' : 'The camera is off'}</p>
            <p className="mt-1 text-balance text-muted text-sm">
              {problem
                ? `${problem} You can still scan a photo or search the list.`
                : 'Once it is on, it reads each ticket that is held up.'}
            </p>
          </div>
        )}
        <div
          role="status"
          aria-label="Result"
          className={`grid w-full grid-cols-1 items-end ${on ? 'absolute inset-0' : 'min-h-18'}`}
        >
          {children}
        </div>
      </div>
      <div className="mt-3 flex flex-wrap gap-2">
        <Button variant={on ? 'secondary' : 'primary'} className="grow-3" onClick={switchCamera}>
          {on ? <CameraOff /> : <Camera />} {on ? 'Stop camera' : 'Start camera'}
        </Button>
        <Button className="grow" onClick={() => picker.current?.click()}>
          <ImageUp /> Scan a photo
        </Button>
        <input ref={picker} type="file" accept="image/*" hidden onChange={scanPhoto} />
      </div>
      {isBlocked && (
        <Notice tone="bad" title="This browser blocks scanning" className="mt-3">
          Its privacy settings hide pictures from the page. Allow canvas data for this site and try
          again, or use a hand scanner, the list or another browser.
        </Notice>
      )}
    </section>
  )
}
