import { detectFormat, FILE_TYPES, readCollection, writeCollection } from 'coll-widgets/collection';
import type { Collection, ReadOptions } from 'coll-widgets/collection';
import { download } from '../../shared/download.js';
import { askHowToImport } from '../dialogs/csv-import.js';
import { askHowToExport } from '../dialogs/export.js';
import { withProgress } from '../dialogs/progress.js';
import { CsvPlan } from '../model/csv-plan.js';
import { countOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from '../ui/app.js';

/** Enough of a file to tell its format by. */
const HEAD_BYTES = 256 * 1024;

function chooseFiles(use: (files: File[]) => Promise<void>): void {
  // No `accept`: iOS greys out the extensions that it does not know, and .tc is one of them.
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  picker.addEventListener('change', () => void use([...picker.files!]));
  picker.click();
}

export function chooseAndOpen(app: App): void {
  chooseFiles((files) => openFiles(app, files));
}

export function chooseAndImport(app: App, session: Session): void {
  chooseFiles((files) => openFiles(app, files, session));
}

/** Each file becomes a collection of its own, or joins that of `into`. */
export async function openFiles(app: App, files: File[], into: Session | null = null) {
  app.notify(null);
  for (const file of files) await app.run(() => openFile(app, file, into), 'Could not open');
}

async function openFile(app: App, file: File, into: Session | null): Promise<void> {
  const { current } = app.shelf;
  let target: Collection | null = into?.collection ?? null;
  let options: ReadOptions = { fields: target?.fields };
  if (await isCsv(file)) {
    const plan = new CsvPlan(file, target);
    if (!(await askHowToImport(plan, file.name, current?.collection))) return;
    ({ target, options } = plan);
  }
  const { collection, warnings } = await withProgress(`Reading ${file.name}`, (task) =>
    readCollection(file, { ...options, ...task }),
  );
  const session = target && (into ?? current);
  if (session) session.reveal(session.collection.append(collection));
  else app.shelf.add(collection);

  const outcome = `Read ${countOf(collection.entries.length)} from ${file.name}`;
  app.say(`${outcome}.`);
  if (warnings.length > 0) {
    const text = `${outcome}, with ${countOf(warnings.length, 'note', 'notes')}:`;
    app.notify({ kind: 'warning', text, details: warnings });
  }
  app.returnToEntries();
}

async function isCsv(file: File): Promise<boolean> {
  try {
    return detectFormat(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer())) === 'csv';
  } catch {
    // Reading it fails in the same way, and that message also names the file.
    return false;
  }
}

export function exportFile(app: App, session: Session): void {
  void app.run(async () => {
    const choice = await askHowToExport(session);
    if (!choice) return;
    const { collection } = session;
    const { extension, mimeType } = FILE_TYPES[choice.format];
    const name = collection.title + extension;
    const bytes = await withProgress(`Writing ${name}`, (task) =>
      writeCollection(collection, choice.format, { ...choice.options, ...task }),
    );
    download(name, new Blob([bytes], { type: mimeType }));
    app.say(`Exported ${name}.`);
  }, 'Could not export.');
}
