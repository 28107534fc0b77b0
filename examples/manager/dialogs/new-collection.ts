import type { IconViewElement } from 'coll-widgets';
import { Collection, templates, type CollectionType } from 'coll-widgets/collection';
import { html } from 'lit';
import { typeIcon } from '../ui/pictures.js';
import { form, requiredText, showDialog, type Dialog } from './dialog.js';

export const TEMPLATE_CHOICES = (Object.keys(templates) as CollectionType[]).map((id) => ({
  id,
  text: id === 'custom' ? 'Custom' : templates[id].title,
  icon: typeIcon(id),
}));

type Chooser = IconViewElement<(typeof TEMPLATE_CHOICES)[number]>;

const MOST_NAMED_FIELDS = 6;

function describe(type: CollectionType): string {
  if (type === 'custom') return 'Only a title. Add the fields that you need.';
  const titles = templates[type].fields.map(({ title }) => title);
  return `${titles.slice(0, MOST_NAMED_FIELDS).join(', ')} and ${titles.length - MOST_NAMED_FIELDS} more fields.`;
}

export function askForNewCollection(): Promise<Collection | undefined> {
  let type: CollectionType = 'book';
  /** Follows the template until the user types one. */
  let ownTitle: string | undefined;
  const title = () => ownTitle ?? templates[type].title;
  const result = () => new Collection({ type, title: title().trim() });

  const content = (dialog: Dialog<Collection>) => {
    const chosen = ({ target }: Event) =>
      dialog.update(() => (type = (target as Chooser).selectedItems[0]?.id ?? type));
    const submit = ({ target }: Event) => (target as Chooser).form!.requestSubmit();
    const body = html`
      <coll-iconview
        label="Template"
        selection-mode="single"
        icon-size="40"
        grid-x="104"
        word-wrap="false"
        .items=${TEMPLATE_CHOICES}
        @coll-selection-changed=${chosen}
        @coll-return-pressed=${submit}
      ></coll-iconview>
      <p class="hint">${describe(type)}</p>
      ${requiredText('Name', title(), (text) => (ownTitle = text))}
    `;
    return form(dialog, body, { action: 'Create', result });
  };

  return showDialog({
    title: 'New collection',
    className: 'templates',
    content,
    opened(_, element) {
      const chooser = element.querySelector('coll-iconview') as Chooser;
      chooser.selectedItems = [TEMPLATE_CHOICES[0]];
      void chooser.updateComplete.then(() => chooser.focus());
    },
  });
}
