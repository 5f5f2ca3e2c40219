export interface Finding {
  at: number;
  message: string;
}

const FOREIGN: [syntax: RegExp, meaning: string][] = [
  [/\(\?P</y, 'is Python or PCRE syntax. JavaScript names a group with (?<name>…).'],
  [/\(\?P=/y, 'is Python or PCRE syntax. JavaScript refers to a group with \\k<name>.'],
  [/\(\?(?:R\)|[+-]?\d+\)|&|P>)/y, 'is PCRE recursion, which JavaScript lacks.'],
  [/\(\?[aimsxuLU-]+\)/y, 'is a PCRE or Python inline flag. Put i, m or s in Flags.'],
  [/\(\?>/y, 'is a PCRE or Python atomic group, which JavaScript lacks.'],
  [/\(\?#/y, 'is a PCRE or Python comment, which JavaScript lacks.'],
  [/\(\?\(/y, 'is a PCRE or Python conditional, which JavaScript lacks.'],
  [/\(\?['|]|\(\*[A-Z]+/y, 'is PCRE syntax, which JavaScript lacks.'],
  [/(?:[*+?]|\{\d+,?\d*\})\+/y, 'is a PCRE or Python possessive quantifier. Drop the last +.'],
  [/\\[AZz]/y, 'is a PCRE or Python anchor. JavaScript has only ^ and $.'],
  [/\{,\d+\}/y, 'is Python syntax. JavaScript needs the lower bound, as in {0,3}.'],
];
const FOREIGN_ANYWHERE: typeof FOREIGN = [
  [/\\[aeghEGHKQRX]|\\x\{/y, 'is a PCRE escape, which JavaScript lacks.'],
  [/\[:[a-z]+:\]/y, 'is a POSIX or PCRE class. JavaScript needs a range, such as a-z.'],
];
const NEEDS_UNICODE: typeof FOREIGN = [
  [/\\[pPu]\{/y, 'needs the u flag. Without it, it matches as plain letters.'],
];
const TOKEN =
  /\\(?:[pPu]\{[\w=]*\}|k<[^<>\\]*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|.)|\(\?(?:<?[=!]|[ims-]*:|<[^<>()]*>)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./suy;

interface Token {
  at: number;
  text: string;
  /** Where the outermost class around it, or ending with it, began. */
  classAt?: number;
  closesClass: boolean;
}

export function* tokensOf(source: string, flags: string): Generator<Token> {
  let depth = 0;
  let classAt = 0;
  for (let at = 0; at < source.length; ) {
    TOKEN.lastIndex = at;
    const text = TOKEN.exec(source)?.[0] ?? source.charAt(at);
    const inside = depth > 0;
    if (text === '[' && !inside) classAt = at;
    if (text === '[' && (!inside || flags.includes('v'))) depth++;
    if (text === ']' && inside) depth--;
    yield { at, text, classAt: inside ? classAt : undefined, closesClass: inside && depth === 0 };
    at += text.length;
  }
}

/** Syntax of other engines, which JavaScript refuses or reads as something else. */
export function findForeign(source: string, flags: string): Finding[] {
  const anywhere = /[uv]/.test(flags) ? FOREIGN_ANYWHERE : [...FOREIGN_ANYWHERE, ...NEEDS_UNICODE];
  const outside = [...FOREIGN, ...anywhere];
  const found: Finding[] = [];
  for (const { at, classAt } of tokensOf(source, flags)) {
    for (const [syntax, meaning] of classAt === undefined ? outside : anywhere) {
      syntax.lastIndex = at;
      const text = syntax.exec(source)?.[0];
      if (text) found.push({ at, message: `“${text}” ${meaning}` });
    }
    if (found.length >= 5) break;
  }
  return found;
}

export function tryCompile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Looks for the cause in a pattern that the engine has refused. Engines do not give a place. */
export function findFault(source: string, flags: string): Finding | undefined {
  const tokens = [...tokensOf(source, flags)];
  const plain = tokens.filter(({ classAt }) => classAt === undefined).map(({ text }) => text);
  const names = new Set(plain.filter((text) => /^\(\?<.*>$/.test(text)).map((text) => text.slice(2)));
  const groups = plain.filter((text) => /^\((\?<.*>)?$/.test(text)).length;
  const unicode = /[uv]/.test(flags);
  const open: number[] = [];
  const seen = new Set<string>();
  let duplicate: Finding | undefined;
  let openClass: number | undefined;
  let repeatable = false;
  for (const { at, text, classAt, closesClass } of tokens) {
    const fault = (message: string): Finding => ({ at, message: `“${text}” ${message}` });
    if (text === '\\') return fault('ends the pattern. Write \\\\ for a backslash.');
    if (classAt !== undefined) {
      if (!closesClass) continue;
      openClass = undefined;
      if (tryCompile(source.slice(classAt, at + 1), flags)) continue;
      const message = 'This class has a range that runs backwards, or an item that the flags do not allow.';
      return { at: classAt, message };
    }
    const isQuantifier = /^[*+?]|^\{\d/.test(text);
    if (isQuantifier) {
      if (!repeatable) return fault('has nothing to repeat. Put \\ before it to match it as it is.');
      if (!tryCompile(`a${text}`, flags)) return fault('has its larger number first.');
    } else if (text === '[') openClass = at;
    else if (text === ')') {
      if (open.pop() === undefined) return fault('closes no group. Write \\) for a parenthesis.');
    } else if (text.startsWith('(')) {
      if (text === '(' && source[at + 1] === '?')
        return { at, message: '“(?” must go on with :, =, !, <=, <! or <name>.' };
      if (!tryCompile(`${text})`, flags)) return fault('has a name or flag that is not allowed.');
      if (names.has(text.slice(2)) && seen.has(text))
        duplicate ??= fault('repeats the name of an earlier group.');
      seen.add(text);
      open.push(at);
    } else if (text.startsWith('\\k<')) {
      if ((unicode || names.size > 0) && !names.has(text.slice(2))) return fault('names no group.');
    } else if (/^\\[1-9]/.test(text)) {
      if (unicode && Number(text.slice(1)) > groups) return fault('refers to no group.');
    } else if (!tryCompile(text, flags)) {
      return fault(
        /^\\p\{/i.test(text) ? 'is not a Unicode property.' : 'is not allowed with the u or v flag.',
      );
    }
    repeatable = !isQuantifier && !/^[(|^$]|^\\[bB]/.test(text);
  }
  if (openClass !== undefined)
    return { at: openClass, message: '“[” is never closed. Write \\[ for a bracket.' };
  const at = open.pop();
  return at === undefined ? duplicate : { at, message: '“(” is never closed. Write \\( for a parenthesis.' };
}
