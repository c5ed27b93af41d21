/** Shared by the page and its skeleton, so that nothing moves when one replaces the other. */
export const layout = {
  page: 'page-column grid grid-cols-1 gap-x-10 gap-y-6 pt-1 md:grid-cols-[minmax(0,1fr)_minmax(0,2fr)] md:grid-rows-[auto_1fr_auto] md:pt-6',
  cover: 'aspect-2/1 rounded-2xl md:aspect-square',
  main: 'grid grid-cols-1 content-start gap-6 md:row-span-2',
  people: 'grid min-h-14 grid-cols-1 content-start gap-2 text-sm',
  heading: 'mb-3 font-semibold text-lg tracking-tight',
} as const

const LONG_TITLE = 70

export function titleClass(title: string): string {
  const size = title.length > LONG_TITLE ? 'text-xl sm:text-2xl' : 'text-[1.75rem] sm:text-4xl'
  return `overflow-hidden font-semibold leading-tight tracking-tight ${size}`
}
