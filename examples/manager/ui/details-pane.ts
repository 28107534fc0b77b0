import type { Collection, Entry } from 'coll-widgets/collection';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import * as commands from '../commands/entries.js';
import { loanOf, takeBack, today } from '../model/loans.js';
import { bookkeepingOf, bylineOf, countOf, coverFieldOf, coverOf } from '../model/presentation.js';
import { fieldsHiding, resourcesOf, titleOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from './app.js';
import { glyph } from './glyphs.js';
import { menu } from './menu.js';

const MOST_COVERS = 3;

export function detailsPane(app: App, session: Session): TemplateResult {
  const { collection, selected } = session;
  const [entry] = selected;
  const isOne = selected.length === 1;
  const cover = (each: Entry) =>
    keyed(each, html`<img src=${coverOf(collection, each)} alt="" draggable="false" />`);
  return html`<section class="pane details" aria-label="Details">
    ${
      entry
        ? html`<div class="hero">
              <div class="covers">${selected.slice(0, MOST_COVERS).map(cover)}</div>
              <div class="about">
                <h2>${isOne ? titleOf(collection, entry) : countOf(selected.length)}</h2>
                <p>${isOne ? bylineOf(collection, entry) : 'Edit them together'}</p>
                <div class="actions">${actions(app, session)}</div>
              </div>
            </div>
            ${isOne ? [loanNote(collection, entry), values(collection, entry)] : nothing}`
        : html`<div class="empty"><p>Select an entry to see it here.</p></div>`
    }
  </section>`;
}

function actions(app: App, session: Session): TemplateResult {
  const { collection, selected } = session;
  const item = (label: string, command: () => unknown) => ({
    label,
    run: () => void app.run(command),
  });
  const isCitable = collection.type === 'book' || collection.type === 'bibliography';
  const hasLoan = selected.some((entry) => loanOf(collection, entry));
  return html`
    <button @click=${() => app.run(() => commands.editEntries(app, session, selected))}>
      ${glyph('edit')} Edit
    </button>
    ${menu('entry-menu', 'Entry actions', [
      [
        item('Duplicate', () => commands.duplicateEntries(app, session)),
        item('Lend…', () => commands.lendEntries(app, session)),
        hasLoan && item('Mark as returned', () => takeBack(collection, selected)),
      ],
      isCitable
        ? [
            item('Copy reference', () => commands.copyCitation(app, session, 'text')),
            item('Copy BibTeX', () => commands.copyCitation(app, session, 'bibtex')),
            item('Copy \\cite command', () => commands.copyCitation(app, session, 'cite')),
          ]
        : [],
      [{ ...item('Delete', () => commands.removeEntries(app, session)), isDanger: true }],
    ])}
  `;
}

function loanNote(collection: Collection, entry: Entry) {
  const loan = loanOf(collection, entry);
  if (!loan) return nothing;
  const { name, loanDate, dueDate, note } = loan;
  const due = dueDate && `${dueDate < today() ? 'Overdue since' : 'Due'} ${dueDate}.`;
  return html`<p class="loan">Lent to ${name} on ${loanDate}. ${due} ${note}</p>`;
}

function values(collection: Collection, entry: Entry): TemplateResult {
  const inHero = ['title', coverFieldOf(collection)?.name ?? ''];
  const fields = () => fieldsHiding(collection, [...inHero, ...bookkeepingOf(collection)]);
  return html`<coll-entry-form
    readonly
    label="Values"
    .resources=${guard([collection], () => resourcesOf({ collection }))}
    .fields=${guard([collection.fields], fields)}
    .entries=${guard([entry], () => [entry])}
  ></coll-entry-form>`;
}
