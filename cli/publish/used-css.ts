import { type AtRule, parse, type Rule } from 'postcss'

const CLASS = /\.((?:\\.|[\w-])+)/g

/** Gives a function that cuts a stylesheet down to what a page's classes use. */
export function usedCss(stylesheet: string): (html: string) => string {
  const sheet = parse(stylesheet)
  // Pages differ in their text, and hardly in their classes.
  const known = new Map<string, string>()

  function cut(classes: Set<string>): string {
    const isUsed = (selector: string): boolean =>
      [...selector.matchAll(CLASS)].every(([, name = '']) => classes.has(name.replace(/\\/g, '')))
    const copy = sheet.clone()
    copy.walkRules((rule: Rule) => {
      if (!rule.selectors.some(isUsed)) rule.remove()
    })
    copy.walkAtRules((rule: AtRule) => {
      // Web fonts come with the whole stylesheet, from which their paths lead.
      const isWebFont = rule.name === 'font-face' && rule.toString().includes('url(')
      if (isWebFont || (rule.name !== 'layer' && rule.nodes?.length === 0)) rule.remove()
    })
    return copy.toString()
  }

  return (html) => {
    const names = [...html.matchAll(/ class="([^"]*)"/g)].flatMap(([, list = '']) =>
      list.replaceAll('&gt;', '>').replaceAll('&amp;', '&').split(' '),
    )
    const classes = new Set(names.sort())
    const key = [...classes].join(' ')
    const css = known.get(key) ?? cut(classes)
    known.set(key, css)
    return css
  }
}
