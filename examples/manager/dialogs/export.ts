import type { Format, WriteOptions } from 'coll-widgets/collection';
import { html, nothing } from 'lit';
import { countOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import { checkbox, labelledSelect, radios, type Option } from '../ui/controls.js';
import { form, showDialog, type Dialog } from './dialog.js';

export interface ExportChoice {
  format: Format;
  options: WriteOptions;
}

const FORMATS: Record<Format, { label: string; hint: string }> = {
  tc: { label: 'Tellico (.tc)', hint: 'Keeps everything: fields, images, filters and loans.' },
  xml: { label: 'Tellico XML', hint: 'Keeps everything, as one text file.' },
  csv: { label: 'CSV', hint: 'The values alone, for a spreadsheet. Images are left out.' },
  bibtex: { label: 'BibTeX', hint: 'The fields that BibTeX has a name for.' },
};

export const DELIMITERS: Option[] = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Vertical bar'],
];

export function askHowToExport({ collection, shown, selected }: Session) {
  const hasBibtex =
    collection.type === 'book' || collection.fields.some(({ properties }) => properties?.bibtex);
  const formats = (Object.keys(FORMATS) as Format[])
    .filter((name) => name !== 'bibtex' || hasBibtex)
    .map((name): Option<Format> => [name, FORMATS[name].label]);

  const lists = { all: collection.entries, shown, selected };
  type Extent = keyof typeof lists;
  const isPart = ({ length }: readonly unknown[]) => length > 0 && length < lists.all.length;
  const extents: Option<Extent>[] = [['all', `All ${countOf(lists.all.length)}`]];
  if (isPart(shown)) extents.push(['shown', `The ${shown.length.toLocaleString()} shown`]);
  if (isPart(selected))
    extents.push(['selected', `The ${selected.length.toLocaleString()} selected`]);

  const state = {
    format: 'tc' as Format,
    extent: 'all' as Extent,
    delimiter: ',',
    byteOrderMark: true,
    expandMacros: false,
  };
  const result = (): ExportChoice => {
    const { format, extent, ...options } = state;
    return { format, options: { ...options, ...(extent !== 'all' && { entries: lists[extent] }) } };
  };

  const content = (dialog: Dialog<ExportChoice>) => {
    const set = (part: Partial<typeof state>) => dialog.update(() => Object.assign(state, part));
    const { format, extent, delimiter, byteOrderMark, expandMacros } = state;
    const settings = {
      tc: nothing,
      xml: nothing,
      csv: [
        labelledSelect('Separator', DELIMITERS, delimiter, (delimiter) => set({ delimiter })),
        checkbox('Mark as UTF-8, which Excel needs', byteOrderMark, () =>
          set({ byteOrderMark: !byteOrderMark }),
        ),
      ],
      bibtex: checkbox('Write macros out in full', expandMacros, () =>
        set({ expandMacros: !expandMacros }),
      ),
    };
    const body = html`
      ${radios('Format', formats, format, (format) => set({ format }))}
      <p class="hint">${FORMATS[format].hint}</p>
      ${settings[format]}
      ${extents.length > 1 ? radios('Entries', extents, extent, (extent) => set({ extent })) : nothing}
    `;
    return form(dialog, body, { action: 'Export', result });
  };

  return showDialog({ title: `Export “${collection.title}”`, content });
}
