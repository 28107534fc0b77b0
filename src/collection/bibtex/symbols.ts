// The LaTeX commands that have a form in Unicode.

/** Reads "name character name character…". */
function table(pairs: string): Map<string, string> {
  return new Map(Array.from(pairs.matchAll(/(\S+) (\S+)/g), ([, name, text]) => [name, text]));
}

export const ACCENTS = table(`
  \` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 " \u0308 h \u0309 r \u030a
  H \u030b v \u030c d \u0323 c \u0327 k \u0328 b \u0331
`);

const OLD_NAMES = table(`
  aa å AA Å ae æ AE Æ oe œ OE Œ o ø O Ø l ł L Ł ss ß i ı j ȷ dh ð DH Ð th þ TH Þ dj đ DJ Đ ng ŋ NG Ŋ
  S § P ¶ dag † ddag ‡ pounds £ euro € copyright © dots … ldots … slash / lbrace { rbrace }
  guillemotleft « guillemotright » guillemetleft « guillemetright » guilsinglleft ‹
  guilsinglright › quotedblbase „ quotesinglbase ‚ lq ‘ rq ’ TeX TeX LaTeX LaTeX BibTeX BibTeX
`);

/** Each of these names has "text" in front. */
const TEXT_NAMES = table(`
  less < greater > bar | backslash \\ braceleft { braceright } asciitilde ~ asciicircum ^
  asciigrave \` asciiacute ´ underscore _ dollar $ ampersand & percent % numbersign # quotesingle '
  quotedbl " quoteleft ‘ quoteright ’ quotedblleft “ quotedblright ” endash – emdash — ellipsis …
  exclamdown ¡ questiondown ¿ registered ® trademark ™ copyright © degree ° celsius ℃ section §
  paragraph ¶ dagger † daggerdbl ‡ bullet • periodcentered · asteriskcentered ∗ brokenbar ¦
  numero № ordfeminine ª ordmasculine º cent ¢ sterling £ euro € yen ¥ currency ¤ pm ± times ×
  div ÷ minus − lnot ¬ perthousand ‰ onehalf ½ onequarter ¼ threequarters ¾ onesuperior ¹
  twosuperior ² threesuperior ³ leftarrow ← rightarrow → uparrow ↑ downarrow ↓ langle ⟨ rangle ⟩
  mu µ ohm Ω alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ
  nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ
  Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
`);

export function symbolOf(command: string): string | undefined {
  return command.startsWith('text') ? TEXT_NAMES.get(command.slice(4)) : OLD_NAMES.get(command);
}

const SCRIPT_BASES = '0123456789+-=()';
const SCRIPTS = { super: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎' };

/** Undefined where plain text would say something else, as "xn" would for x to the n. */
export function scriptOf(position: keyof typeof SCRIPTS, text: string): string | undefined {
  if (position === 'super' && /^(st|nd|rd|th|[®™])$/.test(text)) return text;
  const units = Array.from(text, (unit) => SCRIPTS[position][SCRIPT_BASES.indexOf(unit)]);
  return units.every(Boolean) ? units.join('') : undefined;
}
