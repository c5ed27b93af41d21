import { Bytes } from '@graphprotocol/graph-ts'
import { Announcement, Note, Profile, RSVP, WaitlistEntry } from '../generated/schema'
import { Announced, KeyShared, NoteSet, ProfileSet } from '../generated/Turnout/Turnout'
import { ensureAccount, loadAccount } from './accounts'
import { recordActivity } from './activity'
import { EventUpdate } from './event-update'
import { activityId, memberId, sequenceOf } from './ids'

/** The node drops null characters, so a name of nothing else would be stored as "". */
function nullIfEmpty(text: string): string | null {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) !== 0) return text
  }
  return null
}

/** The name is kept with the seat or place, so that it goes when the guest does. */
function setPublicName(id: Bytes, name: string | null): void {
  const rsvp = RSVP.load(id)
  if (rsvp !== null) {
    rsvp.publicName = name
    rsvp.save()
    return
  }
  const entry = WaitlistEntry.load(id)!
  entry.publicName = name
  entry.save()
}

export function handleNoteSet(log: NoteSet): void {
  const id = memberId(log.params.id, log.params.guest)
  const written = log.params.note
  // The store merges this into an earlier note, whose `sharedKey` so stays.
  const note = new Note(id)
  note.event = log.params.id
  note.name = written.name
  note.answers = written.answers
  note.guestKey = written.guestKey
  note.sequence = sequenceOf(log)
  note.save()

  setPublicName(id, nullIfEmpty(written.publicName))
  recordActivity(log, 'NOTE', EventUpdate.of(log.params.id), log.params.guest)
}

export function handleKeyShared(log: KeyShared): void {
  // A host can name any address, but without a note there is no key to have sealed it to.
  const note = Note.load(memberId(log.params.id, log.params.guest))
  if (note !== null) {
    note.sharedKey = log.params.sealedKey
    note.sequence = sequenceOf(log)
    note.save()
  }
  ensureAccount(log.params.guest)
  recordActivity(log, 'KEY_SHARE', EventUpdate.of(log.params.id), log.params.guest)
}

export function handleAnnounced(log: Announced): void {
  const announcement = new Announcement(activityId(log))
  announcement.event = log.params.id
  announcement.author = log.params.author
  announcement.text = log.params.text
  announcement.sealedText = log.params.sealedText
  announcement.timestamp = log.block.timestamp
  announcement.save()
  recordActivity(log, 'ANNOUNCE', EventUpdate.of(log.params.id), log.params.author)
}

export function handleProfileSet(log: ProfileSet): void {
  const profile = new Profile(log.params.account)
  profile.name = log.params.name
  profile.imageURL = log.params.imageURL
  profile.link = log.params.link
  profile.save()

  const account = loadAccount(log.params.account)
  account.profile = profile.id
  account.save()
  recordActivity(log, 'PROFILE', null, account.id)
}
