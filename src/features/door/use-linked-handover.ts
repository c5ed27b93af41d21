import { useLocation, useNavigate } from '@tanstack/react-router'
import { useEffect, useEffectEvent } from 'react'
import { textParam } from '@/domain/search-params.ts'

/** Takes the check-ins of a handover that was opened as a link, once the door `isReady` to judge them. */
export function useLinkedHandover(isReady: boolean, receive: (handover: string) => void): void {
  const handover = useLocation({ select: ({ search }) => textParam(Object(search).handover) })
  const navigate = useNavigate()
  const take = useEffectEvent((text: string) => {
    receive(text)
    const search = (params: object): object => ({ ...params, handover: undefined })
    void navigate({ to: '.', search, replace: true, resetScroll: false })
  })
  useEffect(() => {
    if (isReady && handover) take(handover)
  }, [isReady, handover])
}
