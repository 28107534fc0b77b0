/** Takes the comments and indents out of `css` templates. A minifier sees only a string there. */
export function compactStyles() {
  const compact = (template) => template.replace(/\/\*[^]*?\*\//g, '').replace(/\s*\n\s*/g, ' ');
  return {
    name: 'compact-styles',
    transform: (code, id) => (id.endsWith('.ts') ? code.replace(/\bcss`[^`]*`/g, compact) : null),
  };
}
