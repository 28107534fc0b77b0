/** Gathers the parameters of one statement. */
export class Parameters {
  readonly values: string[] = [];

  /** All travel as text and are cast by the database, since drivers differ in how they send other kinds. */
  add(value: string | number | boolean, type = 'text'): string {
    const text = String(value);
    if (text.includes('\0'))
      throw new TypeError('PostgreSQL cannot hold text with a null character');
    const placeholder = `$${this.values.push(text)}::text`;
    return type === 'text' ? placeholder : `${placeholder}::${type}`;
  }

  /** A list of any length is one parameter. */
  addList(values: readonly (string | number | boolean)[], type: string): string {
    const quoted = values.map((value) => `"${String(value).replace(/["\\]/g, '\\$&')}"`);
    return this.add(`{${quoted.join(',')}}`, `${type}[]`);
  }
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Text as `fold` makes it: in lower case and without accents. It needs no extension, and can be indexed. */
export function folded(text: string): string {
  const bare = `normalize(regexp_replace(normalize(${text}, NFD), '[\\u0300-\\u036f]', '', 'g'), NFC)`;
  const lower = `translate(lower(${bare}), 'øØłŁđĐħĦıςÆŒ', 'oollddhhiσæœ')`;
  return `replace(replace(replace(${lower}, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe')`;
}

/** In a pattern for LIKE, these three would be more than text. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}
