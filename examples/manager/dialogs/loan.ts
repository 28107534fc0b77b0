import type { Collection } from 'coll-widgets/collection';
import { html } from 'lit';
import { countOf } from '../model/presentation.js';
import { typedText } from '../ui/controls.js';
import { form, requiredText, showDialog } from './dialog.js';

export function askForLoan({ borrowers }: Collection, count: number) {
  // Several things usually go to one person in a row.
  let name = borrowers.at(-1)?.name ?? '';
  let dueDate = '';
  const body = html`
    ${requiredText('Borrower', name, (text) => (name = text))}
    <label class="stacked">
      <span>Due date (optional)</span>
      <input
        type="date"
        max="9999-12-31"
        @input=${(event: Event) => (dueDate = typedText(event))}
      />
    </label>
  `;
  const result = () => ({ name: name.trim(), dueDate: dueDate || undefined });
  return showDialog<ReturnType<typeof result>>({
    title: `Lend ${countOf(count)}`,
    content: (dialog) => form(dialog, body, { action: 'Lend', result }),
    opened: (_, element) => element.querySelector('input')!.select(),
  });
}
