import type { FC } from 'react';
import {
  EntryFormElement,
  FieldElement,
  FieldsDialogElement,
  type ColumnsRenamedDetail,
  type FieldsChangedDetail,
  type SaveDetail,
} from '../fields/index.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import type { EventAt, Props } from './props.js';

interface FieldSignals {
  columnsRenamed: ColumnsRenamedDetail;
}

interface EntryFormSignals extends FieldSignals {
  save: SaveDetail;
  dirtyChanged: { dirty: boolean };
}

interface FieldsDialogSignals {
  fieldsChanged: FieldsChangedDetail;
  closed: object;
}

type FieldEvent = EventAt<FieldElement, Event & { target: FieldElement }>;

type FieldProps = Omit<Props<FieldElement, FieldSignals>, 'onInput' | 'onChange'> &
  Partial<Record<'onInput' | 'onChange', (event: FieldEvent) => void>>;

export const CollField: FC<FieldProps> = componentFor({
  name: 'CollField',
  tag: 'coll-field',
  element: FieldElement,
  events: {
    ...eventTypesOf<FieldSignals>({ columnsRenamed: 0 }),
    onInput: 'input',
    onChange: 'change',
  },
});

export const CollEntryForm: FC<Props<EntryFormElement, EntryFormSignals>> = componentFor({
  name: 'CollEntryForm',
  tag: 'coll-entry-form',
  element: EntryFormElement,
  events: eventTypesOf<EntryFormSignals>({ save: 0, dirtyChanged: 0, columnsRenamed: 0 }),
});

export const CollFieldsDialog: FC<Props<FieldsDialogElement, FieldsDialogSignals>> = componentFor({
  name: 'CollFieldsDialog',
  tag: 'coll-fields-dialog',
  element: FieldsDialogElement,
  events: eventTypesOf<FieldsDialogSignals>({ fieldsChanged: 0, closed: 0 }),
});
