import { createElement, type ReactNode, StrictMode, startTransition } from 'react'
import { createRoot } from 'react-dom/client'
import { surviveTranslation } from './survive-translation.ts'

/** Renders in slices. What index.html shows stays until the whole page is ready to replace it. */
export function mount(container: HTMLElement, page: ReactNode): void {
  const root = createRoot(container)
  surviveTranslation(root)
  startTransition(() => root.render(createElement(StrictMode, null, page)))
}
