function download(file: File): void {
  const link = document.createElement('a')
  link.download = file.name
  link.href = URL.createObjectURL(file)
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

/**
 * Hands over a file made in the browser: by the share sheet where that takes it, since phones hide or
 * drop downloads. `name` may be users' text. Resolves to false if the person closed the sheet.
 */
export async function saveFile(name: string, extension: string, content: Blob): Promise<boolean> {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '')
  const fileName = `${[...stem].slice(0, 60).join('') || 'turnout'}.${extension}`
  // Share sheets go by the bare type.
  const file = new File([content], fileName, { type: content.type.replace(/;.*/, '') })
  if (navigator.canShare?.({ files: [file] })) {
    try {
      await navigator.share({ files: [file] })
      return true
    } catch (error) {
      if ((error as DOMException).name === 'AbortError') return false
      // The sheet also refuses some types, and a file that took too long to make.
    }
  }
  download(file)
  return true
}
