// Clients depend on the exact names that Graph Node gives to query fields, so its English is kept
// as it is, mistakes included: `Slice` gives `sliceice`, `Person` gives `persons`.

/** Endings and what replaces them. The first that matches wins, and letter case counts. */
const PLURAL_ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/eaux$/, '$&'],
  [/child(ren)?$/, 'children'],
  [/(person|people)$/, '$&ople'],
  [/[ml](ice|ouse)$/, '$&ice'],
  [/(?<=matr|cod|mur|sil|vert|ind|append)[ie]x$/, 'ices'],
  [/(x|ch|ss|sh|zz)(es)?$/, '$1es'],
  [/(?<=[^ch][ieo][ln])ey$/, 'ies'],
  [/(?<=[^aeiouy]|qu)y$/, 'ies'],
  [/(?<=ar|l|ea|eo|oa|hoo)f$/, 'ves'],
  [/(?<=kni|wi|li)fe$/, 'ves'],
  [/sis$/, 'ses'],
  [/(?<=apheli|periheli|hyperbat|asyndet|automat|criteri|organ|hedr)(a|on)$/, 'a'],
  [/(?<=noumen|phenomen|prolegomen)(a|on)$/, 'a'],
  [/(?<=agend|addend|millenni|dat|extrem|bacteri|desiderat|strat)(a|um)$/, 'a'],
  [/(?<=candelabr|errat|ov|symposi|curricul|automat|quor)(a|um)$/, 'a'],
  [/(her|at|gr)o$/, '$&es'],
  [/(seraph|cherub)(im)?$/, '$1im'],
  [/(alumn|alg|vertebr)ae?$/, '$1ae'],
  [/(?<=alumn|syllab|octop|vir|radi|nucle|fung|cact)(us|i)$/, 'i'],
  [/(?<=stimul|termin|bacill|foc|uter|loc|strat)(us|i)$/, 'i'],
  [/([^l]ias|[aeiou]las|[emjzr]as|[iu]am)$/, '$&'],
  [/(e[mn]u)s?$/, '$1s'],
  [/(alias|[^aou]us|tlas|gas|ris)$/, '$&es'],
  [/(?<=ax|test)is$/, 'es'],
  [/([^aeiou]ese|s)$/, '$&'],
]

// These two tables apply only to a type whose whole name is the word, in lower case.
const IRREGULAR = new Map(
  Object.entries({
    die: 'dice',
    eave: 'eaves',
    foot: 'feet',
    goose: 'geese',
    man: 'men',
    ox: 'oxen',
    quiz: 'quizzes',
    tooth: 'teeth',
    woman: 'women',
    yes: 'yeses',
  }),
)
const UNCOUNTABLE = new Set(
  `accommodation adulthood advertising advice aggression aid air aircraft alcohol anger applause
  arithmetic assistance athletics bacon baggage beef biology blood botany bread butter carbon
  cardboard cash chalk chaos chess crossroads countryside dancing deer dignity dirt dust
  economics education electricity engineering enjoyment envy equipment ethics evidence evolution
  fame fiction flour flu food fuel fun furniture gallows garbage garlic genetics gold golf
  gossip grammar gratitude grief guilt gymnastics happiness hardware harm hate hatred health
  heat help homework honesty honey hospitality housework humour hunger hydrogen ice importance
  inflation information innocence iron irony jam jewelry judo karate knowledge lack laughter
  lava leather leisure lightning linguine linguini linguistics literature litter livestock logic
  loneliness luck luggage macaroni machinery magic management mankind marble mathematics
  mayonnaise measles methane milk money mud music mumps nature news nitrogen nonsense nurture
  nutrition obedience obesity oxygen pasta patience physics poetry pollution poverty pride
  psychology publicity punctuation quartz racism relaxation reliability research respect revenge
  rice rubbish rum safety scenery seafood seaside series shame sheep shopping sleep smoke
  smoking snow soap software soil spaghetti species steam stuff stupidity sunshine symmetry
  tennis thirst thunder timber traffic transportation trust underwear unemployment unity
  validity veal vegetation vegetarianism vengeance violence vitality warmth wealth weather
  welfare wheat wildlife wisdom yoga zinc zoology`.split(/\s+/),
)

/** The names of the two query fields of an entity type. */
export function queryFieldNames(typeName: string): { singular: string; plural: string } {
  const singular = camelCase(typeName)
  const plural = camelCase(pluralOf(typeName))
  return { singular, plural: plural === singular ? `${plural}_collection` : plural }
}

function pluralOf(word: string): string {
  if (UNCOUNTABLE.has(word)) return word
  const rule = PLURAL_ENDINGS.find(([ending]) => ending.test(word))
  return IRREGULAR.get(word) ?? (rule ? word.replace(...rule) : `${word}s`)
}

/** `ERC20Token` gives `erc20Token`, `RSVP` gives `rsvp`, and `TokenURI` gives `tokenURI`. */
function camelCase(name: string): string {
  let result = ''
  let startsWord = false
  // Capitals that start a word do not reset this, which is why a run of them can survive.
  let afterLowerCase = false
  for (const character of name.replace(/^_+|_+$/g, '')) {
    if (/[\d_]/.test(character)) {
      startsWord = true
      if (character !== '_') result += character
    } else if (startsWord || (afterLowerCase && /[A-Z]/.test(character))) {
      startsWord = false
      result += character.toUpperCase()
    } else {
      afterLowerCase = /[a-z]/.test(character)
      result += character.toLowerCase()
    }
  }
  return result
}
