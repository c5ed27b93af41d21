// A hand scanner presses the keys of a US keyboard, and the computer reads them by its own layout.

/**
 * What each layout makes of the keys that tickets and wallets' codes use, row by row: first alone,
 * then with Shift. A dead key stands as its accent.
 */
export const LAYOUTS: Record<string, string> = {
  US: '1234567890-= qwertyuiop asdfghjkl; zxcvbnm./  !@#$%^&*()_+ QWERTYUIOP ASDFGHJKL: ZXCVBNM>?',
  British:
    '1234567890-= qwertyuiop asdfghjkl; zxcvbnm./  !"£$%^&*()_+ QWERTYUIOP ASDFGHJKL: ZXCVBNM>?',
  German:
    '1234567890ß´ qwertzuiop asdfghjklö yxcvbnm.-  !"§$%&/()=?` QWERTZUIOP ASDFGHJKLÖ YXCVBNM:_',
  'Swiss German':
    '1234567890\'^ qwertzuiop asdfghjklö yxcvbnm.-  +"*ç%&/()=?` QWERTZUIOP ASDFGHJKLé YXCVBNM:_',
  'Swiss French':
    '1234567890\'^ qwertzuiop asdfghjklé yxcvbnm.-  +"*ç%&/()=?` QWERTZUIOP ASDFGHJKLö YXCVBNM:_',
  French:
    '&é"\'(-è_çà)= azertyuiop qsdfghjklm wxcvbn,:!  1234567890°+ AZERTYUIOP QSDFGHJKLM WXCVBN?/§',
  'French, Mac':
    '&é"\'(§è!çà)- azertyuiop qsdfghjklm wxcvbn,:=  1234567890°_ AZERTYUIOP QSDFGHJKLM WXCVBN?/+',
  'French, AFNOR':
    'àéèê()‘’«»\'^ azertyuiop qsdfghjklm wxcvbn.:;  1234567890"¨ AZERTYUIOP QSDFGHJKLM WXCVBN?…=',
  Bépo: '"«»()@+-/*=% bépoè^vdlj auie,ctsrn àyx.k\'qhf  1234567890°` BÉPOÈ!VDLJ AUIE;CTSRN ÀYX:K?QHF',
  Belgian:
    '&é"\'(§è!çà)- azertyuiop qsdfghjklm wxcvbn,:=  1234567890°_ AZERTYUIOP QSDFGHJKLM WXCVBN?/+',
  'Canadian French':
    '1234567890-= qwertyuiop asdfghjkl; zxcvbnm.é  !"/$%?&*()_+ QWERTYUIOP ASDFGHJKL: ZXCVBNM.É',
  Dutch:
    '1234567890/° qwertyuiop asdfghjkl+ zxcvbnm.-  !"#$%&_()\'?~ QWERTYUIOP ASDFGHJKL± ZXCVBNM:=',
  Spanish:
    '1234567890\'¡ qwertyuiop asdfghjklñ zxcvbnm.-  !"·$%&/()=?¿ QWERTYUIOP ASDFGHJKLÑ ZXCVBNM:_',
  'Latin American':
    '1234567890\'¿ qwertyuiop asdfghjklñ zxcvbnm.-  !"#$%&/()=?¡ QWERTYUIOP ASDFGHJKLÑ ZXCVBNM:_',
  Portuguese:
    '1234567890\'« qwertyuiop asdfghjklç zxcvbnm.-  !"#$%&/()=?» QWERTYUIOP ASDFGHJKLÇ ZXCVBNM:_',
  Brazilian:
    '1234567890-= qwertyuiop asdfghjklç zxcvbnm.;  !@#$%¨&*()_+ QWERTYUIOP ASDFGHJKLÇ ZXCVBNM>:',
  Italian:
    '1234567890\'ì qwertyuiop asdfghjklò zxcvbnm.-  !"£$%&/()=?^ QWERTYUIOP ASDFGHJKLç ZXCVBNM:_',
  'Swedish, Finnish, Estonian':
    '1234567890+´ qwertyuiop asdfghjklö zxcvbnm.-  !"#¤%&/()=?` QWERTYUIOP ASDFGHJKLÖ ZXCVBNM:_',
  Norwegian:
    '1234567890+\\ qwertyuiop asdfghjklø zxcvbnm.-  !"#¤%&/()=?` QWERTYUIOP ASDFGHJKLØ ZXCVBNM:_',
  Danish:
    '1234567890+´ qwertyuiop asdfghjklæ zxcvbnm.-  !"#¤%&/()=?` QWERTYUIOP ASDFGHJKLÆ ZXCVBNM:_',
  Icelandic:
    '1234567890ö- qwertyuiop asdfghjklæ zxcvbnm.þ  !"#$%&/()=Ö_ QWERTYUIOP ASDFGHJKLÆ ZXCVBNM:Þ',
  Lithuanian:
    'ąčęėįšųū„“-ž qwertyuiop asdfghjkl; zxcvbnm./  ĄČĘĖĮŠŲŪ()_Ž QWERTYUIOP ASDFGHJKL: ZXCVBNM>?',
  Polish:
    '1234567890+\' qwertzuiop asdfghjklł yxcvbnm.-  !"#$%&/()=?* QWERTZUIOP ASDFGHJKLŁ YXCVBNM:_',
  Czech:
    '+ěščřžýáíé=´ qwertzuiop asdfghjklů yxcvbnm.-  1234567890%ˇ QWERTZUIOP ASDFGHJKL" YXCVBNM:_',
  'Czech, QWERTY':
    '+ěščřžýáíé=´ qwertyuiop asdfghjklů zxcvbnm.-  1234567890%ˇ QWERTYUIOP ASDFGHJKL" ZXCVBNM:_',
  Slovak:
    '+ľščťžýáíé=´ qwertzuiop asdfghjklô yxcvbnm.-  1234567890%ˇ QWERTZUIOP ASDFGHJKL" YXCVBNM:_',
  'Slovak, QWERTY':
    '+ľščťžýáíé=´ qwertyuiop asdfghjklô zxcvbnm.-  1234567890%ˇ QWERTYUIOP ASDFGHJKL" ZXCVBNM:_',
  Hungarian:
    '123456789öüó qwertzuiop asdfghjklé yxcvbnm.-  \'"+!%/=()ÖÜÓ QWERTZUIOP ASDFGHJKLÉ YXCVBNM:_',
  'Croatian, Slovenian':
    '1234567890\'+ qwertzuiop asdfghjklč yxcvbnm.-  !"#$%&/()=?* QWERTZUIOP ASDFGHJKLČ YXCVBNM:_',
  Romanian:
    '1234567890-= qwertyuiop asdfghjklș zxcvbnm./  !@#$%^&*()_+ QWERTYUIOP ASDFGHJKLȘ ZXCVBNM:?',
  'Turkish Q':
    "1234567890*- qwertyuıop asdfghjklş zxcvbnmç.  !'^+%&/()=?_ QWERTYUIOP ASDFGHJKLŞ ZXCVBNMÇ:",
  'Turkish F':
    '1234567890/- fgğıodrnhp uieaütkmly jövcçzs.,  !"^$%&\'()=?_ FGĞIODRNHP UİEAÜTKMLY JÖVCÇZS:;',
  Russian:
    '1234567890-= йцукенгшщз фывапролдж ячсмитью.  !"№;%:?*()_+ ЙЦУКЕНГШЩЗ ФЫВАПРОЛДЖ ЯЧСМИТЬЮ,',
  'Russian, Mac':
    '1234567890-= йцукенгшщз фывапролдж ячсмитью/  !"№%:,.;()_+ ЙЦУКЕНГШЩЗ ФЫВАПРОЛДЖ ЯЧСМИТЬЮ?',
  Ukrainian:
    '1234567890-= йцукенгшщз фівапролдж ячсмитью.  !"№;%:?*()_+ ЙЦУКЕНГШЩЗ ФІВАПРОЛДЖ ЯЧСМИТЬЮ,',
  Bulgarian:
    '1234567890-. ,уеишщксдз ьяаожгтнвм юйъэфхплб  !?+"%=:/–№$€ ыУЕИШЩКСДЗ ѝЯАОЖГТНВМ ЮЙЪЭФХПЛБ',
  'Bulgarian, phonetic':
    '1234567890-= явертъуиоп асдфгхйкл; зьцжбнм./  !@№$%€§*()–+ ЯВЕРТЪУИОП АСДФГХЙКЛ: ЗѝЦЖБНМ“?',
  Serbian:
    '1234567890\'+ љњертзуиоп асдфгхјклч жџцвбнм.-  !"#$%&/()=?* ЉЊЕРТЗУИОП АСДФГХЈКЛЧ ЖЏЦВБНМ:_',
  'Greek, Windows':
    '1234567890-= ;ςερτυθιοπ ασδφγηξκλ´ ζχψωβνμ./  !@#$%^&*()_+ :΅ΕΡΤΥΘΙΟΠ ΑΣΔΦΓΗΞΚΛ¨ ΖΧΨΩΒΝΜ>?',
  Greek:
    '1234567890-= ;ςερτυθιοπ ασδφγηξκλ´ ζχψωβνμ./  !@#$%^&*()_+ :ΣΕΡΤΥΘΙΟΠ ΑΣΔΦΓΗΞΚΛ¨ ΖΧΨΩΒΝΜ>?',
  Hebrew:
    "1234567890-= /'קראטוןםפ שדגכעיחלךף זסבהנמצץ.  !@#$%^&*)(_+ QWERTYUIOP ASDFGHJKL: ZXCVBNM<?",
  Japanese:
    '1234567890-^ qwertyuiop asdfghjkl; zxcvbnm./  !"#$%&\'()~=~ QWERTYUIOP ASDFGHJKL+ ZXCVBNM>?',
  Dvorak:
    '1234567890[] \',.pyfgcrl aoeuidhtns ;qjkxbmvz  !@#$%^&*(){} "<>PYFGCRL AOEUIDHTNS :QJKXBMVZ',
  Colemak:
    '1234567890-= qwfpgjluy; arstdhneio zxcvbkm./  !@#$%^&*()_+ QWFPGJLUY: ARSTDHNEIO ZXCVBKM>?',
}

const US = LAYOUTS.US as string
const SHIFTED = (US.length + 2) / 2
const KEY_NAMES: Record<string, string> = {
  Minus: '-',
  Equal: '=',
  Semicolon: ';',
  Period: '.',
  Slash: '/',
}

/** What a physical key types on a US keyboard. `code` is a `KeyboardEvent`'s. */
export function usCharacter(code: string, shift: boolean): string | undefined {
  const plain = KEY_NAMES[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase()
  return plain && shift ? US[US.indexOf(plain) + SHIFTED] : plain
}

const ACCENTS: Record<string, string> = {
  '\u0300': '`',
  '\u0301': '´',
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '¨',
  '\u030c': 'ˇ',
  '\u0308\u0301': '΅',
}

/** For each character that a layout types, the US characters of the keys that type it. */
function reverse(layout: string): Map<string, string> {
  const keys = new Map<string, string>()
  for (const [index, typed] of [...layout].entries()) {
    if (typed !== ' ') keys.set(typed, (keys.get(typed) ?? '') + US[index])
  }
  // Caps Lock changes the case of letters on any key.
  for (const [typed, us] of [...keys]) {
    for (const other of [typed.toUpperCase(), typed.toLowerCase()]) {
      if (!keys.has(other)) keys.set(other, us)
    }
  }
  return keys
}

const reversed = Object.values(LAYOUTS).map(reverse)

function keysOf(typed: string, keys: Map<string, string>): string[] {
  const known = keys.get(typed)
  if (known) return [known]
  // A dead key and the next have become one letter.
  const [letter = '', ...marks] = typed.normalize('NFD')
  const accent = keys.get(ACCENTS[marks.join('')] ?? '')
  return accent ? [accent, keys.get(letter) ?? letter] : [typed]
}

/**
 * What a US scanner meant by `text`, once for each layout. A reading has an entry a key, which holds
 * several characters where several keys type the same one.
 */
export function usReadings(text: string): string[][] {
  // Japanese input methods make everything full width.
  const typed = [...text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).normalize()]
  return reversed.map((keys) => typed.flatMap((character) => keysOf(character, keys)))
}
