// Tellico's regular expressions are Perl's. JavaScript accepts much of what only Perl knows, and
// takes it for something else.

const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    ascii: '\\x00-\\x7f',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`{-~',
    space: '\\s',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f',
  }),
);

const OUTSIDE_CLASSES = new Map(
  Object.entries({
    '\\A': '^',
    '\\z': '$',
    '\\Z': '(?=\\n?$)',
    '\\h': '[ \\t\\xa0]',
    '\\R': '(?:\\r\\n|[\\r\\n])',
    '(?P<': '(?<',
    // Case is ignored anyway.
    '(?i)': '',
  }),
);

const TOKEN = /\\Q([^]*?)(?:\\E|$)|\\x\{[\da-fA-F]+\}|\\[^]|\[:\^?\w+:\]|\(\?P<|\(\?i\)|[^]/g;
const PERL_ONLY = /^(\\[aACeEgGhHKNoRVXzZ]|\\x\{.*|\[:.*)$/;

/** The pattern in a spelling that means the same in both, and the first thing that has none. */
export function portablePattern(perl: string): { pattern: string; unknown?: string } {
  let isInClass = false;
  let unknown: string | undefined;
  const pattern = perl.replace(TOKEN, (token, literal?: string) => {
    if (token.startsWith('\\Q')) return literal!.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const isPosix = token.startsWith('[:');
    const known = isInClass
      ? isPosix && POSIX_CLASSES.get(token.slice(2, -2))
      : OUTSIDE_CLASSES.get(token);
    if (typeof known === 'string') return known;
    if (PERL_ONLY.test(token)) unknown ??= token;
    if (token === '[' || token === ']') isInClass = token === '[';
    return token;
  });
  return { pattern, unknown };
}
