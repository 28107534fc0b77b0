import sax from 'sax';
import { checkLimit, type Limits } from '../io/limits.js';
import { countLineBreaks, type Place, ReadError } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import { entityTable } from './entities.js';
import { ForgivingSource } from './forgiving-source.js';
import type { TagAliases } from './tag-aliases.js';
import { stripForbidden } from './xml-text.js';

export interface XmlElement {
  /** The local name, without any prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** The element's own text, trimmed unless it has `xml:space="preserve"`. */
  text: string;
  line: number;
}

/** `depth` is 0 for the root. */
export interface XmlHandler {
  /** What it adds here applies from the end of the `namingElement` on. */
  readonly aliases: TagAliases;
  /** The element has its attributes, and no content yet. */
  open(element: XmlElement, depth: number): void;
  /** Returns true if it is done with the element, which is then not kept in its parent. */
  close(element: XmlElement, depth: number): boolean;
}

export interface XmlReaderOptions {
  limits: Limits;
  warnings: Warnings;
  encoding?: string;
  /** The element whose text may be longer than a value, because it holds a whole file. */
  bulkElement: string;
  /** The element that tells how later ones are named. */
  namingElement: string;
}

/** One character can take this many to write: `&#x10FFFF;`. */
const LONGEST_REFERENCE = 10;
const MOST_KEPT_ELEMENTS = 1_000_000;

const CONTROL_REFERENCE = /^#(x0*1?[\da-f]|0*[12]?\d|0*3[01])$/i;

/** Parses a document chunk by chunk, keeping only the elements that its handler leaves. */
export class XmlReader {
  readonly #parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  readonly #source: ForgivingSource;
  readonly #handler: XmlHandler;
  readonly #options: XmlReaderOptions;
  readonly #open: XmlElement[] = [];
  #isFirstChunk = true;
  #endedInReturn = false;
  #sawRoot = false;
  /** The elements kept since the handler last took one. */
  #kept = 0;

  constructor(handler: XmlHandler, options: XmlReaderOptions) {
    this.#handler = handler;
    this.#options = options;
    this.#source = new ForgivingSource(options);
    // One by one, because after Object.assign V8 keeps the parser as a hash table, at half the speed.
    const parser = this.#parser as sax.SAXParser & { bufferCheckPosition: number };
    parser.onopentag = (tag) => this.#onOpen(tag as sax.Tag);
    parser.onclosetag = () => this.#onClose();
    parser.ontext = parser.oncdata = (text) => this.#onText(text);
    parser.onerror = (error) => this.#onError(error);
    parser.ondoctype = (doctype) => {
      parser.ENTITIES = entityTable(doctype, options, () => parser.line + 1);
    };
    // sax would refuse an attribute over 64 KB, which a linked image's data URL can be.
    parser.bufferCheckPosition = Infinity;
  }

  write(chunk: Uint8Array): void {
    this.#source.setData(chunk, this.#isFirstChunk);
    this.#isFirstChunk = false;
    const text = this.#source.data();
    if (text) this.#parse(this.#handler.aliases.wholeTags(this.#normalized(text)));
    this.#checkOpenText();
  }

  end(): void {
    this.#parser.write(this.#handler.aliases.rest);
    const inside = this.#open.at(-1);
    if (inside || !this.#sawRoot) {
      const where = inside ? `inside <${inside.name}>` : 'before its first element';
      throw new ReadError(`the XML ends ${where}, so the file seems to be cut short`, this.#place);
    }
    this.#parser.close();
  }

  #parse(text: string): void {
    const closing = `</${this.#options.namingElement}>`;
    for (let start = 0; start < text.length;) {
      const at = text.indexOf(closing, start);
      const end = at < 0 ? text.length : at + closing.length;
      this.#parser.write(this.#handler.aliases.apply(text.slice(start, end)));
      start = end;
    }
  }

  get #place(): Place {
    return { line: this.#parser.line + 1, column: this.#parser.column };
  }

  /** What XML asks of a parser and sax leaves undone: one kind of line end, no control codes. */
  #normalized(chunk: string): string {
    const rest = this.#endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    this.#endedInReturn = chunk.endsWith('\r');
    const text = rest.replace(/\r\n?/g, '\n');
    const clean = stripForbidden(text);
    if (clean.length < text.length) this.#warnOfControls(text, clean);
    return clean;
  }

  /** Refuses an endless text, comment or tag while it is still arriving. */
  #checkOpenText(): void {
    const { position, startTagPosition = 0, line } = this.#parser;
    const { limits, bulkElement } = this.#options;
    const length = position - startTagPosition;
    if (this.#open.at(-1)?.name === bulkElement)
      checkLimit(limits, 'fileSize', length, { line: line + 1 });
    else checkLimit(limits, 'valueLength', length / LONGEST_REFERENCE, { line: line + 1 });
  }

  #warnOfControls(text: string, clean: string): void {
    let first = 0;
    while (text[first] === clean[first]) first++;
    const line = this.#parser.line + 1 + countLineBreaks(text, 0, first);
    this.#options.warnings.add('control characters, which XML does not allow, were removed', {
      line,
    });
  }

  #onOpen({ name, attributes }: sax.Tag): void {
    const depth = this.#open.length;
    const line = this.#parser.line + 1;
    checkLimit(this.#options.limits, 'nesting', depth + 1, { line });
    if (depth === 0 && this.#sawRoot) {
      throw new ReadError(`a second root element, <${name}>`, this.#place);
    }
    this.#sawRoot = true;
    const local = name.slice(name.indexOf(':') + 1);
    const element: XmlElement = { name: local, attributes, children: [], text: '', line };
    this.#open.push(element);
    this.#handler.open(element, depth);
  }

  #onText(text: string): void {
    const element = this.#open.at(-1);
    // Leading white space is dropped at once, or a parent would pile up its children's indentation.
    if (element) element.text += element.text || keepsSpace(element) ? text : text.trimStart();
  }

  #onClose(): void {
    const element = this.#open.pop()!;
    if (!keepsSpace(element) || element.children.length > 0) element.text = element.text.trim();
    if (this.#handler.close(element, this.#open.length)) {
      this.#kept = 0;
    } else if (++this.#kept > MOST_KEPT_ELEMENTS) {
      throw new ReadError(
        `more than the limit of ${MOST_KEPT_ELEMENTS} elements in one entry`,
        this.#place,
      );
    } else {
      this.#open.at(-1)?.children.push(element);
    }
  }

  #onError(cause: Error): never {
    const { entity, tagName } = this.#parser as unknown as { entity: string; tagName: string };
    const inside = this.#open.at(-1);
    let problem = cause.message.split('\n')[0].replace(/\.$/, '').toLowerCase();
    if (problem === 'invalid character entity') {
      problem = CONTROL_REFERENCE.test(entity)
        ? `&${entity}; is a control character`
        : `the entity &${entity}; is not one of XML's own, and no doctype defines it`;
    } else if (problem === 'invalid character in entity name') {
      problem = 'an ampersand has to be written &amp;';
    } else if (problem === 'unexpected close tag' && inside) {
      problem = `</${tagName}> does not close <${inside.name}> of line ${inside.line}`;
    }
    throw new ReadError(`the XML is not well formed: ${problem}`, { ...this.#place, cause });
  }
}

function keepsSpace({ attributes }: XmlElement): boolean {
  return attributes['xml:space'] === 'preserve';
}
