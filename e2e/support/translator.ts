import type { Page } from '@playwright/test'

export const TRANSLATORS = ['Chrome', 'Edge', 'Firefox', 'Safari'] as const
export type Translator = (typeof TRANSLATORS)[number]

/**
 * Runs in the page. It changes the DOM in the ways that each browser's translator does, and goes on
 * translating what appears or changes. Its "language" is English with a zero-width space in front, which
 * Playwright's text matching ignores, so the usual locators work and stale or doubled text still shows.
 */
function translate(browser: Translator): void {
  const MARK = '\u200b'
  const INLINE = /^(a|b|bdi|code|em|font|span|strong|time)$/
  const isInline = (node: Node) => node instanceof Element && INLINE.test(node.localName)
  const isSkipped = (element: Element) =>
    element.closest('[translate=no], code, script, style, noscript, textarea, svg') !== null
  const isEnglish = (node: Node): node is Text =>
    node instanceof Text && /\S/.test(node.data) && !node.data.startsWith(MARK)

  /** Runs of text nodes that stand side by side. */
  function runsIn(parent: Element): Text[][] {
    const runs: Text[][] = []
    for (const node of parent.childNodes) {
      if (!(node instanceof Text)) continue
      if (node.previousSibling instanceof Text) runs.at(-1)!.push(node)
      else runs.push([node])
    }
    return runs.filter((run) => run.some(isEnglish))
  }

  const wordsOf = (run: Text[]) => MARK + run.map(({ data }) => data.replace(MARK, '')).join('')

  function font(...children: (Node | string)[]): HTMLElement {
    const element = document.createElement('font')
    element.style.verticalAlign = 'inherit'
    element.append(...children)
    return element
  }

  const rewriters: Record<Translator, (parent: Element, run: Text[], words: string) => void> = {
    // Merges the run, and puts two nested fonts in its place.
    Chrome(parent, run, words) {
      parent.insertBefore(font(font(words)), run[0]!)
      for (const node of run) parent.removeChild(node)
    },
    // Replaces an element's only text. Other text goes in a font, with the element that follows it.
    Edge(parent, run, words) {
      if (parent.childNodes.length === run.length) return parent.replaceChildren(words)
      const next = run.at(-1)!.nextSibling
      const wrapper = font(words)
      parent.replaceChild(wrapper, run[0]!)
      for (const node of run) node.remove()
      if (next && isInline(next)) wrapper.append(next)
    },
    // Empties the element and fills it again, using the old text nodes in order for as long as needed.
    Firefox(parent, run, words) {
      const children = [...parent.childNodes]
      const spare = children.filter((node) => node instanceof Text)
      const pieces = children
        .filter((node) => !run.slice(1).includes(node as Text))
        .map((node) => (node === run[0] ? words : node instanceof Text ? node.data : node))
      parent.replaceChildren(
        ...pieces.map((piece) =>
          typeof piece === 'string' ? Object.assign(spare.shift()!, { data: piece }) : piece,
        ),
      )
    },
    // Makes new text nodes, with no wrapper.
    Safari(_, run, words) {
      run[0]!.before(words)
      for (const node of run) node.remove()
    },
  }

  /** Word order can carry an inline element's words out of it, into the sentence around. */
  function borrowWords(parent: Element): void {
    for (const child of parent.children) {
      const { firstChild, previousSibling } = child
      const canLend = child.matches('span:not([class]), strong, bdi') && !isSkipped(child)
      if (!canLend || !firstChild || !isEnglish(firstChild)) continue
      if (!previousSibling || !isEnglish(previousSibling)) continue
      previousSibling.appendData(firstChild.data)
      firstChild.remove()
    }
  }

  function pass(): void {
    for (const parent of document.body.querySelectorAll('*')) {
      if (isSkipped(parent)) continue
      if (browser === 'Chrome') borrowWords(parent)
      for (let [run] = runsIn(parent); run; [run] = runsIn(parent)) {
        if (parent.localName === 'option') parent.textContent = wordsOf(run)
        else rewriters[browser](parent, run, wordsOf(run))
      }
    }
    observer.takeRecords()
  }

  const observer = new MutationObserver(() => requestAnimationFrame(pass))
  observer.observe(document.body, { childList: true, characterData: true, subtree: true })
  if (browser === 'Chrome') document.documentElement.classList.add('translated-ltr')
  if (browser === 'Chrome' || browser === 'Firefox') document.documentElement.lang = 'de'
  pass()
}

/** Translates the page, until it is loaded again. */
export function startTranslating(page: Page, browser: Translator): Promise<void> {
  return page.evaluate(translate, browser)
}

/** Resolves once the translator has caught up, with the text of `selector` as a reader has it. */
export function readTranslated(page: Page, selector: string): Promise<string> {
  return page.locator(selector).evaluate(async (element: HTMLElement) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    return (element.textContent ?? '').replaceAll('\u200b', '')
  })
}
