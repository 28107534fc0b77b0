import { registerColumns } from '../columns.js';
import type { FieldTypeName } from '../definition.js';
import type { FieldType } from '../field-type.js';
import { defineFieldType } from '../registry.js';
import { ratingRange } from '../types/number.js';
import { createCellEditor } from './cell-editor.js';
import {
  renderCheck,
  renderLink,
  renderStars,
  renderTags,
  renderThumbnail,
  STAR_SIZE,
} from './cells.js';
import { checkboxEditor } from './editors/checkbox.js';
import { ChoiceEditor } from './editors/choice.js';
import { DateEditor } from './editors/date.js';
import { ImageEditor } from './editors/image.js';
import { NumberEditor } from './editors/number.js';
import { ParagraphEditor } from './editors/paragraph.js';
import { ratingEditor } from './editors/rating.js';
import { TableEditor } from './editors/table.js';
import { UrlEditor } from './editors/url.js';

const THUMBNAIL_WIDTH = 40;
/** A whole date, and its editor's calendar button. */
const DATE_WIDTH = 96;
const DATE_TIME_WIDTH = 136;

/** Text needs nothing here, and a dependent field has no editor. */
const LOOKS: Partial<Record<FieldTypeName, Partial<FieldType>>> = {
  paragraph: { createEditor: (host) => new ParagraphEditor(host) },
  number: { createEditor: (host) => new NumberEditor(host) },
  choice: { createEditor: (host) => new ChoiceEditor(host), render: renderTags },
  checkbox: { createEditor: checkboxEditor, render: renderCheck },
  date: { createEditor: (host) => new DateEditor(host), width: () => DATE_WIDTH },
  datetime: { createEditor: (host) => new DateEditor(host), width: () => DATE_TIME_WIDTH },
  rating: {
    createEditor: ratingEditor,
    render: renderStars,
    width: ({ definition }) => ratingRange(definition).maximum * STAR_SIZE,
  },
  url: { createEditor: (host) => new UrlEditor(host), render: renderLink },
  table: { createEditor: (host) => new TableEditor(host) },
  image: {
    createEditor: (host) => new ImageEditor(host),
    render: renderThumbnail,
    width: () => THUMBNAIL_WIDTH,
  },
};

/** Gives the built-in types their editors and cells, and makes them the types of columns. */
export function registerBuiltInEditors(): void {
  for (const [name, parts] of Object.entries(LOOKS)) defineFieldType(name, parts);
  registerColumns(createCellEditor);
}
