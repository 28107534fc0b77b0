import type { FC } from 'react';
import { EntryFormElement, FieldElement, FieldsDialogElement } from '../fields/index.js';
import type { SignalsOf } from '../tags.js';
import { componentFor } from './component.js';
import { eventTypesOf } from './handlers.js';
import type { AcceptedProps, At } from './props.js';

type FieldSignals = SignalsOf<'coll-field', unknown>;
type EntryFormSignals = SignalsOf<'coll-entry-form', unknown>;
type FieldsDialogSignals = SignalsOf<'coll-fields-dialog', unknown>;

type FieldEvent = Event & At<FieldElement> & { target: FieldElement };

type FieldProps = Omit<AcceptedProps<FieldElement, FieldSignals>, 'onInput' | 'onChange'> &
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

export const CollEntryForm: FC<AcceptedProps<EntryFormElement, EntryFormSignals>> = componentFor({
  name: 'CollEntryForm',
  tag: 'coll-entry-form',
  element: EntryFormElement,
  events: eventTypesOf<EntryFormSignals>({ save: 0, dirtyChanged: 0, columnsRenamed: 0 }),
});

export const CollFieldsDialog: FC<AcceptedProps<FieldsDialogElement, FieldsDialogSignals>> =
  componentFor({
    name: 'CollFieldsDialog',
    tag: 'coll-fields-dialog',
    element: FieldsDialogElement,
    events: eventTypesOf<FieldsDialogSignals>({ fieldsChanged: 0, closed: 0 }),
  });
