const NAMES: Record<string, string> = {
  'U+0000': 'null',
  'U+0008': 'backspace',
  'U+000B': 'vertical tab',
  'U+000C': 'form feed',
  'U+000D': 'carriage return',
  'U+001B': 'escape',
  'U+007F': 'delete',
  'U+0085': 'next line',
  'U+00A0': 'no-break space',
  'U+00AD': 'soft hyphen',
  'U+034F': 'combining grapheme joiner',
  'U+061C': 'arabic letter mark',
  'U+115F': 'hangul choseong filler',
  'U+1160': 'hangul jungseong filler',
  'U+1680': 'ogham space mark',
  'U+180E': 'mongolian vowel separator',
  'U+2000': 'en quad',
  'U+2001': 'em quad',
  'U+2002': 'en space',
  'U+2003': 'em space',
  'U+2004': 'three-per-em space',
  'U+2005': 'four-per-em space',
  'U+2006': 'six-per-em space',
  'U+2007': 'figure space',
  'U+2008': 'punctuation space',
  'U+2009': 'thin space',
  'U+200A': 'hair space',
  'U+200B': 'zero width space',
  'U+200C': 'zero width non-joiner',
  'U+200D': 'zero width joiner',
  'U+200E': 'left-to-right mark',
  'U+200F': 'right-to-left mark',
  'U+2028': 'line separator',
  'U+2029': 'paragraph separator',
  'U+202A': 'left-to-right embedding',
  'U+202B': 'right-to-left embedding',
  'U+202C': 'pop directional formatting',
  'U+202D': 'left-to-right override',
  'U+202E': 'right-to-left override',
  'U+202F': 'narrow no-break space',
  'U+205F': 'medium mathematical space',
  'U+2060': 'word joiner',
  'U+2061': 'function application',
  'U+2062': 'invisible times',
  'U+2063': 'invisible separator',
  'U+2064': 'invisible plus',
  'U+2066': 'left-to-right isolate',
  'U+2067': 'right-to-left isolate',
  'U+2068': 'first strong isolate',
  'U+2069': 'pop directional isolate',
  'U+2800': 'braille pattern blank',
  'U+3000': 'ideographic space',
  'U+3164': 'hangul filler',
  'U+FEFF': 'zero width no-break space',
  'U+FFA0': 'halfwidth hangul filler',
  'U+FFFC': 'object replacement character',
  'U+FFFD': 'replacement character',
};

export function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The Unicode name, or else the character's kind. */
export function nameOf(character: string): string {
  const name = NAMES[codeOf(character)];
  if (name) return name;
  if (/\p{Cc}/u.test(character)) return 'control character';
  if (/\p{Cs}/u.test(character)) return 'lone surrogate';
  if (/\p{Variation_Selector}/u.test(character)) return 'variation selector';
  return /[\u{e0001}-\u{e007f}]/u.test(character) ? 'tag character' : 'format character';
}
