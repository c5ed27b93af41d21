import { accentCss } from '@/domain/accent.ts'

/** The content security policy allows no `<style>` that it does not name, but it allows this. */
export function applyAccent(color: string): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(accentCss(color))
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
}
