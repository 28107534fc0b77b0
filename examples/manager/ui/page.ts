import { html, nothing, type TemplateResult } from 'lit';
import { exportFile } from '../commands/files.js';
import { messageOf, type App, type Notice, type Pane } from './app.js';
import { iconButton } from './controls.js';
import { detailsPane } from './details-pane.js';
import { entriesPane, welcomePane } from './entries-pane.js';
import { glyph, type GlyphName } from './glyphs.js';
import { sidebar } from './sidebar.js';

const PANES: [Pane, GlyphName, string][] = [
  ['shelf', 'stack', 'Collections'],
  ['entries', 'covers', 'Entries'],
  ['details', 'card', 'Details'],
];

export function page(app: App): TemplateResult {
  const session = app.shelf.current;
  const tab = ([pane, icon, label]: (typeof PANES)[number]) =>
    html`<button aria-pressed=${pane === app.pane} @click=${() => app.showPane(pane)}>
      ${glyph(icon)} ${label}
    </button>`;
  return html`
    <div class="banners" role="alert">
      ${failedSaves(app)} ${app.notice ? notice(app, app.notice) : nothing}
    </div>
    <div class="panes" data-pane=${app.pane}>
      ${sidebar(app)}
      ${session ? [entriesPane(app, session), detailsPane(app, session)] : welcomePane(app)}
    </div>
    <nav class="pane-tabs" aria-label="Panes">${PANES.map(tab)}</nav>
  `;
}

/** These cannot be dismissed: they go when a save succeeds. */
function failedSaves(app: App): TemplateResult[] {
  const failed = app.shelf.unsaved.filter(([, { error }]) => error);
  return failed.map(
    ([session, autosave]) =>
      html`<div class="banner error">
        <p>
          <b>“${session.collection.title}” is not saved.</b> ${messageOf(autosave.error)} Your
          changes last until this tab closes.
        </p>
        <button @click=${() => autosave.save()}>Try again</button>
        <button @click=${() => exportFile(app, session)}>Export…</button>
      </div>`,
  );
}

function notice(app: App, { kind, text, details = [] }: Notice): TemplateResult {
  const dismiss = () => {
    app.notify(null);
    app.views.focus();
  };
  const list = html`<ul tabindex="0" aria-label="Notes">
    ${details.map((detail) => html`<li>${detail}</li>`)}
  </ul>`;
  return html`<div class="banner ${kind}">
    <div>
      <p>${text}</p>
      ${details.length > 0 ? list : nothing}
    </div>
    ${iconButton('close', 'Dismiss', dismiss)}
  </div>`;
}
