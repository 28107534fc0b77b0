import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import * as collections from '../commands/collections.js';
import { editEntries, redo, undo } from '../commands/entries.js';
import { chooseAndImport, chooseAndOpen, exportFile } from '../commands/files.js';
import { editFields } from '../dialogs/fields.js';
import { editFilter } from '../dialogs/filter.js';
import { ALL_ENTRIES } from '../model/outline.js';
import { countOf } from '../model/presentation.js';
import { VIEW_MODES, type Session, type ViewMode } from '../model/session.js';
import type { App } from './app.js';
import { iconButton, labelledSelect, typedText, type Option } from './controls.js';
import { glyph } from './glyphs.js';
import { menu } from './menu.js';

const VIEW_LABELS: Record<ViewMode, string> = { list: 'List', covers: 'Covers', table: 'Table' };

export function entriesPane(app: App, session: Session): TemplateResult {
  const { title, undoLabel, redoLabel, entries } = session.collection;
  const add = () => void app.run(() => editEntries(app, session, []));
  return html`<section class="pane entries" aria-label="Browse">
    <div class="toolbar">
      <h2>${title}</h2>
      ${iconButton('undo', 'Undo', () => undo(app, session), undoLabel === null)}
      ${iconButton('redo', 'Redo', () => redo(app, session), redoLabel === null)}
      <button class="primary" @click=${add}>${glyph('plus')} New entry</button>
      ${collectionMenu(app, session)}
    </div>
    <div class="toolbar">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        .value=${live(session.search)}
        @input=${(event: Event) => session.setSearch(typedText(event))}
      />
      ${session.preferences.view === 'covers' ? sortControl(session) : nothing}
      ${viewSwitch(session)}
    </div>
    ${branchBar(app, session)}
    <div class="view">
      ${app.views.elementFor(session)}
      ${
        session.shown.length > 0
          ? nothing
          : entries.length > 0
            ? html`<div class="empty"><p>No entries match.</p></div>`
            : html`<div class="empty">
                <p>This collection is empty.</p>
                <button @click=${add}>Add the first entry</button>
                <button @click=${() => chooseAndImport(app, session)}>Import a file…</button>
              </div>`
      }
    </div>
    ${statusBar(app, session)}
  </section>`;
}

/** Stands in for the entries while there is no collection. */
export function welcomePane(app: App): TemplateResult {
  return html`<section class="pane entries" aria-label="Browse">
    <div class="empty" ?hidden=${app.isStarting}>
      <p>Start a collection, or drop a Tellico, CSV or BibTeX file here.</p>
      <button class="primary" @click=${() => app.run(collections.newCollection)}>
        New collection…
      </button>
      <button @click=${() => chooseAndOpen(app)}>Open a file…</button>
    </div>
  </section>`;
}

function collectionMenu(app: App, session: Session): TemplateResult {
  const item = (label: string, command: (app: App, session: Session) => unknown) => ({
    label,
    run: () => void app.run(() => command(app, session)),
  });
  return menu('collection-menu', 'Collection actions', [
    [
      item('Manage fields…', () => editFields(session)),
      item('New filter…', () => editFilter(session)),
      item('Rename…', collections.renameCollection),
    ],
    [
      item('Import into this collection…', chooseAndImport),
      { label: 'Export…', run: () => exportFile(app, session) },
      session.collection.type === 'book' &&
        item('Copy as a bibliography', collections.copyAsBibliography),
    ],
    [{ ...item('Delete collection…', collections.deleteCollection), isDanger: true }],
  ]);
}

/** The list and the table sort by their headers, which the covers do not have. */
function sortControl(session: Session): TemplateResult {
  const [{ key, order } = { key: '', order: 'ascending' }] = session.preferences.sort;
  const fields = session.collection.fields.filter(({ type }) => type !== 'image');
  const options = fields.map(({ name, title }): Option => [name, title]);
  const sortBy = (key: string, isDescending: boolean) =>
    session.prefer({
      sort: key ? [{ key, order: isDescending ? 'descending' : 'ascending' }] : [],
    });
  const isDescending = order === 'descending';
  return html`<div class="sort">
    ${labelledSelect('Sort by', [['', 'Order added'], ...options], key, (name) => sortBy(name, false))}
    ${iconButton(
      isDescending ? 'down' : 'up',
      isDescending ? 'Sort ascending' : 'Sort descending',
      () => sortBy(key, !isDescending),
      !key,
    )}
  </div>`;
}

function viewSwitch(session: Session): TemplateResult {
  const option = (view: ViewMode) =>
    html`<label title=${VIEW_LABELS[view]}>
      <input
        type="radio"
        name="view"
        aria-label=${VIEW_LABELS[view]}
        .checked=${live(view === session.preferences.view)}
        @change=${() => session.prefer({ view })}
      />${glyph(view)}
    </label>`;
  return html`<div class="switch" role="radiogroup" aria-label="View">
    ${VIEW_MODES.map(option)}
  </div>`;
}

/** Says what narrows the view, since on a phone the tree is out of sight. */
function branchBar(app: App, session: Session) {
  const { kind, label } = session.branch;
  if (kind === 'all') return nothing;
  const { collection } = session;
  const filter = kind === 'filter' && collection.filters.find(({ name }) => name === label);
  const heading = kind === 'group' ? `${collection.field(session.groupBy)!.title}: ` : '';
  const showAll = () => {
    session.setBranch(ALL_ENTRIES);
    app.views.focus();
  };
  return html`<div class="branch">
    <span>${heading}<b>${label}</b></span>
    ${
      filter
        ? iconButton('edit', 'Edit filter', () => void app.run(() => editFilter(session, filter)))
        : nothing
    }
    ${iconButton('close', 'Show all entries', showAll)}
  </div>`;
}

function statusBar(app: App, { collection, shown, selected }: Session): TemplateResult {
  const { length } = collection.entries;
  const counts = [
    (shown.length < length ? `${shown.length.toLocaleString()} of ` : '') + countOf(length),
    selected.length > 1 && `${selected.length.toLocaleString()} selected`,
  ];
  const states = app.shelf.unsaved.map(([, { state }]) => state);
  const saving = states.includes('failed') ? 'Not saved' : states.length > 0 ? 'Saving…' : 'Saved';
  return html`<div class="status-bar">
    <span class="counts" aria-live="polite">${counts.filter(Boolean).join(' · ')}</span>
    <span class="message" role="status">${app.status}</span>
    <span class="save-state" data-state=${saving}>${saving}</span>
  </div>`;
}
