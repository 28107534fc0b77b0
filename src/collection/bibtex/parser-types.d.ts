// The package's own entry also loads its parsers for LaTeX and for log files, six times the size.
declare module 'latex-utensils/out/src/bibtex/bibtex_parser.js' {
  import type { bibtexParser } from 'latex-utensils';
  const parser: typeof bibtexParser;
  export default parser;
}
