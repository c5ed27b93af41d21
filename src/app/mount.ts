import { createElement, type ReactNode, StrictMode, startTransition } from 'react'
import { createRoot } from 'react-dom/client'

/** Renders in slices. What index.html shows stays until the whole page is ready to replace it. */
export function mount(container: HTMLElement, page: ReactNode): void {
  const root = createRoot(container)
  startTransition(() => root.render(createElement(StrictMode, null, page)))
}
