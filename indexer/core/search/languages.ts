// How each language turns a word into what is searched for.
import { stemmer as danish } from '@orama/stemmers/danish'
import { stemmer as dutch } from '@orama/stemmers/dutch'
import { stemmer as finnish } from '@orama/stemmers/finnish'
import { stemmer as french } from '@orama/stemmers/french'
import { stemmer as german } from '@orama/stemmers/german'
import { stemmer as hungarian } from '@orama/stemmers/hungarian'
import { stemmer as italian } from '@orama/stemmers/italian'
import { stemmer as norwegian } from '@orama/stemmers/norwegian'
import { stemmer as portuguese } from '@orama/stemmers/portuguese'
import { stemmer as romanian } from '@orama/stemmers/romanian'
import { stemmer as russian } from '@orama/stemmers/russian'
import { stemmer as spanish } from '@orama/stemmers/spanish'
import { stemmer as swedish } from '@orama/stemmers/swedish'
import { stemmer as turkish } from '@orama/stemmers/turkish'
import { stopwords as danishStops } from '@orama/stopwords/danish'
import { stopwords as dutchStops } from '@orama/stopwords/dutch'
import { stopwords as germanStops } from '@orama/stopwords/german'
import { stopwords as italianStops } from '@orama/stopwords/italian'
import { stopwords as norwegianStops } from '@orama/stopwords/norwegian'
import { stopwords as portugueseStops } from '@orama/stopwords/portuguese'
import { stopwords as swedishStops } from '@orama/stopwords/swedish'
import { stem as english } from 'porter2'
import type { Language } from '../schema/model.ts'

/** Gives a lower-case word's stem, or nothing for a word too common to search for. */
export type Stemmer = (word: string) => string | undefined

/** The libraries' English lists all differ from PostgreSQL's, and every query passes through it. */
const englishStops = `a about above after again against all am an and any are as at be because been
  before being below between both but by can did do does doing don down during
  each few for from further had has have having he her here hers herself him
  himself his how i if in into is it its itself just me more most my myself no
  nor not now of off on once only or other our ours ourselves out over own s
  same she should so some such t than that the their theirs them themselves then
  there these they this those through to too under until up very was we were
  what when where which while who whom why will with you your yours yourself
  yourselves`.split(/\s+/)

/** PostgreSQL leaves a longer word as it is. */
const MAX_STEMMED_LENGTH = 1000
const MAX_REMEMBERED_WORDS = 50_000

function stemmerOf(stem: (word: string) => string, stopWords: readonly string[] = []): Stemmer {
  const stops = new Set(stopWords)
  const stems = new Map<string, string>()
  return (word) => {
    if (stops.has(word)) return undefined
    if (word.length > MAX_STEMMED_LENGTH) return word
    if (stems.size >= MAX_REMEMBERED_WORDS) stems.clear()
    if (!stems.has(word)) stems.set(word, stem(word))
    return stems.get(word)
  }
}

/** Where the library's stop words are not PostgreSQL's, none are dropped, so that no row is missed. */
export const STEMMERS: Readonly<Record<Language, Stemmer>> = {
  simple: (word) => word,
  da: stemmerOf(danish, danishStops),
  de: stemmerOf(german, germanStops),
  en: stemmerOf(english, englishStops),
  es: stemmerOf(spanish),
  fi: stemmerOf(finnish),
  fr: stemmerOf(french),
  hu: stemmerOf(hungarian),
  it: stemmerOf(italian, italianStops),
  nl: stemmerOf(dutch, dutchStops),
  no: stemmerOf(norwegian, norwegianStops),
  pt: stemmerOf(portuguese, portugueseStops),
  ro: stemmerOf(romanian),
  ru: stemmerOf(russian),
  sv: stemmerOf(swedish, swedishStops),
  tr: stemmerOf(turkish),
}
