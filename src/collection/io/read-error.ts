/** Where in a file something is. Lines and columns count from 1. */
export interface Place {
  file?: string;
  /** The file inside a zip archive. */
  member?: string;
  line?: number;
  column?: number;
}

export interface ReadErrorDetail extends Place {
  /** The option of `readCollection` that would settle the matter. */
  option?: string;
  cause?: unknown;
}

/** A file could not be read. The message gives the place, then the reason. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly reason: string;
  readonly place: Place;
  /** Set when the file is ambiguous rather than broken: the option that settles it. */
  readonly option: string | undefined;

  constructor(reason: string, { option, cause, ...place }: ReadErrorDetail = {}) {
    super(located(reason, place), cause === undefined ? undefined : { cause });
    this.reason = reason;
    this.place = place;
    this.option = option;
  }
}

/** Runs a reader. Its errors learn what only the caller knows of their place. */
export async function readingIn<R>(outer: Place, read: () => Promise<R>): Promise<R> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { reason, place, option, cause } = error;
    throw new ReadError(reason, { ...outer, ...place, option, cause });
  }
}

export function located(text: string, { file, member, line, column }: Place): string {
  const parts = [file, member, line && `line ${line}`, column && `column ${column}`];
  const place = parts.filter(Boolean).join(', ');
  return place ? `${place}: ${text}` : text;
}

/** A piece of the user's text, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Counts line feeds, or carriage returns in text that has only those. */
export function countLineBreaks(text: string, start = 0, end = text.length): number {
  const span = text.slice(start, end);
  const mark = span.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = span.indexOf(mark); at >= 0; at = span.indexOf(mark, at + 1)) count++;
  return count;
}
