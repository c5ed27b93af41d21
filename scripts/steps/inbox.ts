import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { fromRoot } from '../lib/root.ts'
import type { Step } from '../lib/step.ts'

/** MailDev shows a mail in a frame whose links cannot open a tab. Scripts stay off. */
const CLOSED_FRAME = 'sandbox:"allow-same-origin"'
const OPEN_FRAME = 'sandbox:"allow-same-origin allow-popups allow-popups-to-escape-sandbox"'

export const step: Step = {
  name: 'inbox',
  label: 'Copying the inbox page',
  needs: [],
  inputs: ['package.json'],
  outputs: ['dist/inbox/index.html'],
  async run() {
    const out = fromRoot('dist/inbox')
    rmSync(out, { recursive: true, force: true })
    cpSync(fromRoot('node_modules/@maildev/ui/dist'), out, { recursive: true })
    cpSync(fromRoot('node_modules/@maildev/ui/LICENSE'), `${out}/LICENSE`)
    const [script = ''] = globSync('assets/*.js', { cwd: out, absolute: true })
    const code = readFileSync(script, 'utf8')
    if (!code.includes(CLOSED_FRAME)) throw new Error(`${script} no longer holds ${CLOSED_FRAME}.`)
    writeFileSync(script, code.replace(CLOSED_FRAME, OPEN_FRAME))
  },
}
