import { type Command, InvalidArgumentError, Option } from 'commander'
import { parseEmail } from '../../src/domain/email-request.ts'
import type { NotifyFlags } from '../notify/run.ts'
import { parseCount, parsePort, parseUrl } from '../options.ts'
import { defaultPorts } from '../ports.ts'
import { untilStopped } from '../shutdown.ts'

/** Not an argument parser, since commander would print a bad value with the password in it. */
export function checkSmtpUrl(url: string): void {
  if (
    /^smtps?:\/\/\S+$/i.test(url) &&
    URL.canParse(url) &&
    !new URL(url).hash &&
    /^\/?$/.test(new URL(url).pathname)
  )
    return
  throw new Error(
    'The SMTP URL must look like smtps://user:password@host:465, with any / ? # or space in the password percent-encoded.',
  )
}

export function senderOption(): Option {
  return new Option('--mail-from <address>', "the sender (default: updates@ the site's domain)")
    .env('TURNOUT_MAIL_FROM')
    .argParser((text) => {
      const email = parseEmail(text)
      if (email) return email
      throw new InvalidArgumentError('It must be one email address.')
    })
}

function parseWait(text: string): number {
  const seconds = /^0?\.\d+$/.test(text) ? Number(text) : parseCount(text)
  if (seconds > 0 && seconds <= 3600) return seconds
  throw new InvalidArgumentError('It must be above 0, and at most 3600.')
}

async function notify(site: string, flags: NotifyFlags): Promise<void> {
  checkSmtpUrl(flags.smtp)
  const stopped = untilStopped()
  const { runNotify } = await import('../notify/run.ts')
  await runNotify(site, flags, stopped)
}

export function register(program: Command): void {
  program
    .command('notify')
    .description("email a site's guests and hosts about their events")
    .argument('[site]', "the site's folder, its config.json or its URL", 'deployment/site')
    .addOption(
      new Option('--smtp <url>', 'such as smtps://user:password@host:465')
        .env('TURNOUT_SMTP_URL')
        .makeOptionMandatory(),
    )
    .addOption(senderOption())
    .option('--site-url <url>', 'where links lead, if config.json does not say', parseUrl)
    .option(
      '--data-dir <dir>',
      'addresses and unsent mail, kept across restarts',
      '.turnout-notify',
    )
    .option('--port <n>', 'the port for the site and for links', parsePort, defaultPorts.notify)
    .option('--bind <address>', 'the address to listen on', '127.0.0.1')
    .option('--behind-proxy', "take a client's address from X-Forwarded-For", false)
    .option(
      '--reorg-wait <seconds>',
      'how long a block must stand before it is mailed',
      parseWait,
      30,
    )
    .action(notify)
}
