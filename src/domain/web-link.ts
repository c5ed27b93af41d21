/** The address if it is a web page, and undefined for `javascript:`, `data:` and whatever else. */
export function webLink(text: string): URL | undefined {
  const trimmed = text.trim()
  if (!/^https?:\/\/\S+$/i.test(trimmed) || !URL.canParse(trimmed)) return undefined
  const url = new URL(trimmed)
  // In `https://bank.example@evil.example` the first name is only there to mislead.
  return url.username || url.password ? undefined : url
}
