import type { SendMailOptions } from 'nodemailer'
import { encodeWord } from 'nodemailer/lib/mime-funcs'
import { calendarFile } from '../../src/domain/calendar-file.ts'
import { serviceLink } from '../../src/domain/email-request.ts'
import { describeSpan } from '../../src/domain/event-times.ts'
import { shortHex } from '../../src/domain/hex.ts'
import { tidyName } from '../../src/domain/person-name.ts'
import { type Card, subjectOf, toHtml, toText } from './layout.ts'
import type { MailedEvent, Notice } from './notice.ts'
import type { QueuedMail } from './outbox.ts'
import { appLink, type MailSite, siteName } from './site.ts'
import { mailTitle, mailZone, wordsFor } from './wording.ts'

type Content = Card & { subject: string; reason: string; calendar?: string }

function factsOf(event: MailedEvent): Card['facts'] {
  const { days, hours } = describeSpan(event, mailZone(event))
  const exact = event.sealedPlace !== '0x' && 'The exact place or link is on the event’s page'
  const where = [tidyName(event.location), exact].filter(Boolean).join('\n')
  const when: [string, string] = ['When', `${days}\n${hours}`]
  return where ? [when, ['Where', where]] : [when]
}

function confirmation(site: MailSite, { account, token }: QueuedMail): Content {
  return {
    subject: `Confirm your email for ${siteName(site)}`,
    heading: 'Confirm your email',
    lead: `The account ${shortHex(account)} asked for updates about its events at this address: a seat, a change of plan, a reminder, money to collect.`,
    note: 'The link works for a day. If this was not you, do nothing: no updates will come, and the address is then erased.',
    button: { label: 'Confirm', url: serviceLink(site.notifyUrl, `confirm/${token}`) },
    reason: 'To erase this address now:',
  }
}

function update(site: MailSite, mail: QueuedMail, notice: Notice, now: number): Content {
  const { event, text } = notice
  const words = wordsFor(site, notice, { ...mail, now })
  const page = `/events/${event.id}`
  return {
    subject: subjectOf(words.heading, mailTitle(event)),
    heading: words.heading,
    title: mailTitle(event),
    lead: words.lead,
    quote: text
      ?.split(/\r\n|[\n\r\u0085\u2028\u2029]/)
      .map(tidyName)
      .join('\n')
      .trim(),
    facts: words.facts ? factsOf(event) : undefined,
    note: words.money || undefined,
    button: { label: words.button, url: appLink(site, words.route ?? page) },
    reason: `Your account ${shortHex(mail.account)} gets these updates.`,
    calendar: words.calendar ? calendarFile(event, appLink(site, page), now) : undefined,
  }
}

/** The whole message, as of `now` on the chain's clock. */
export function compose(
  site: MailSite,
  from: string,
  mail: QueuedMail,
  now: number,
): SendMailOptions {
  const { subject, reason, calendar, ...content } = mail.notice
    ? update(site, mail, mail.notice, now)
    : confirmation(site, mail)
  const unsubscribeUrl = serviceLink(site.notifyUrl, `unsubscribe/${mail.token}`)
  const card = { ...content, footer: { text: reason, unsubscribeUrl } }
  return {
    from: { name: siteName(site), address: from },
    to: { name: '', address: mail.email },
    messageId: `<${mail.messageId}@${from.split('@')[1]}>`,
    // Left as it is, `=?` in a title would start an encoded word, which can hide any text.
    subject: subject.includes('=?') ? encodeWord(subject, 'B', 52) : subject,
    text: toText(site, card),
    html: toHtml(site, card),
    headers: {
      'Auto-Submitted': 'auto-generated',
      // Unfolded, since some receivers do not find the URL on a second line.
      'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    },
    attachments: calendar
      ? [{ filename: 'event.ics', contentType: 'text/calendar; charset=utf-8', content: calendar }]
      : [],
  }
}
