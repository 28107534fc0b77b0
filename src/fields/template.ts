// The syntax of dependent fields: `%{name}`, `%{name:2}`, `%{name:-1/u}`.

export interface Reference {
  /** As written, which is what shows if nothing has that key. */
  source: string;
  key: string;
  /** Which of several values: from 1, or from -1 for the last. 0 is all of them. */
  position: number;
  letterCase: 'u' | 'l' | '';
}

export type TemplatePart = string | Reference;

export function parseTemplate(template: string): TemplatePart[] {
  return template.split(/(%\{[^{}]+\})/).map((source, index) => {
    if (index % 2 === 0) return source;
    const inner = source.slice(2, -1);
    const [suffix = '', position = 0, letterCase = ''] =
      /:(-?\d+)?(?:\/([ul]))?$/.exec(inner) ?? [];
    const key = inner.slice(0, inner.length - suffix.length);
    return { source, key, position: Number(position), letterCase } as Reference;
  });
}

/** Past the end there is nothing; before the start there is the first. */
export function pick<Value>(values: readonly Value[], position: number): Value | undefined {
  return values[position > 0 ? position - 1 : Math.max(0, values.length + position)];
}

export function withCase(text: string, { letterCase }: Reference): string {
  if (!letterCase) return text;
  return letterCase === 'u' ? text.toUpperCase() : text.toLowerCase();
}
