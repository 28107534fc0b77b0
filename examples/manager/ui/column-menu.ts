import type { Entry } from 'coll-widgets/collection';
import type { MenuContext, MenuItem } from 'coll-widgets/listview';
import { addField, changeField, deleteField } from '../commands/fields.js';
import { canDelete } from '../model/field-deletion.js';
import type { Session } from '../model/session.js';
import type { App } from './app.js';

/** A view's `menuItems`, which adds the commands for fields to the menu of a heading. */
export function columnMenu(app: App, session: Session) {
  return ({ kind, key, items }: MenuContext<Entry>): MenuContext<Entry>['items'] => {
    if (kind !== 'column') return items;
    // At the end they would be out of sight, below a switch for each of some thirty columns.
    const fitting = items.findIndex((item) => item !== 'separator' && item.id?.startsWith('fit'));
    return items.toSpliced(Math.max(fitting, 0), 0, ...fieldItems(app, session, key), 'separator');
  };
}

/** Beyond the last heading there is no `key`, and so no field to change. */
function fieldItems(app: App, session: Session, key: string | undefined): MenuItem[] {
  const item = (label: string, command: () => Promise<void>): MenuItem => ({
    label,
    action: () => void app.run(command),
  });
  const add = item('Add a field…', () => addField(app, session, key));
  const field = key && session.collection.field(key);
  if (!field) return [add];
  return [
    add,
    item('Change this field…', () => changeField(app, session, field.name)),
    {
      ...item('Delete this field…', () => deleteField(app, session, field.name)),
      disabled: !canDelete(session.collection, field),
    },
  ];
}
