import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react'
import { explainCameraError, openCamera, watchForCodes } from './camera.ts'

export interface Camera {
  video: RefObject<HTMLVideoElement | null>
  on: boolean
  problem: string | undefined
  toggle: () => void
}

/** Keeps the screen lit between guests. The browser lets go whenever the page is hidden. */
function stayAwake(signal: AbortSignal): void {
  const request = async (): Promise<void> => {
    const lock = await navigator.wakeLock?.request('screen').catch(() => undefined)
    if (signal.aborted) return lock?.release()
    signal.addEventListener('abort', () => lock?.release())
  }
  document.addEventListener('visibilitychange', request, { signal })
  void request()
}

export function useCamera(onCode: (text: string) => void): Camera {
  const video = useRef<HTMLVideoElement>(null)
  const [on, setOn] = useState(false)
  const [problem, setProblem] = useState<string>()
  const report = useEffectEvent(onCode)

  useEffect(() => {
    const element = video.current
    if (!on || !element) return
    const session = new AbortController()
    const { signal } = session
    const fail = (error: unknown): void => {
      if (signal.aborted) return
      setProblem(explainCameraError(error))
      setOn(false)
    }
    const start = async (): Promise<void> => {
      const stream = await openCamera()
      const release = (): void => {
        for (const track of stream.getTracks()) track.stop()
      }
      if (signal.aborted) return release()
      signal.addEventListener('abort', release)
      stream.getVideoTracks()[0]?.addEventListener('ended', fail)
      element.srcObject = stream
      stayAwake(signal)
      await watchForCodes(element, report, signal)
    }
    setProblem(undefined)
    start().catch(fail)
    return () => session.abort()
  }, [on])

  return { video, on, problem, toggle: () => setOn(!on) }
}
