import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { strings } from '../../strings.js';

export function checkboxEditor(host: EditorHost): FieldEditor {
  return {
    render: () =>
      html`<input
        id="control"
        part="checkbox"
        type="checkbox"
        ?disabled=${host.isDisabled}
        .checked=${live(host.draft.value === true)}
        .indeterminate=${live(host.draft.isMixed)}
        @change=${({ target }: Event) => host.choose((target as HTMLInputElement).checked)}
      />`,
    renderValue: () => host.draft.field.format(host.draft.value) || strings.no,
  };
}
