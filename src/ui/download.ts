/** Saves a file made in the browser. `name` may be users' text. */
export function download(name: string, extension: string, content: Blob): void {
  const link = document.createElement('a')
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '')
  link.download = `${[...stem].slice(0, 60).join('') || 'turnout'}.${extension}`
  link.href = URL.createObjectURL(content)
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
