// Declares the raw tags to JSX. It is an entry of its own, since an application may have declared them itself.

import type { HTMLAttributes, RefAttributes } from 'react';
import type { EventsOf } from '../core/dom/widget-element.js';
import type { Settable } from '../dataview/dom/settable.js';
import type { ElementOf, Listener, SignalsOf, TagName } from '../tags.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in JSX cannot be generic.
type AnyRecord = any;

/** React listens for whatever follows `on`, as it is spelt. */
type Listeners<Events, Element> = {
  [Type in keyof Events & string as `on${Type}`]?: Listener<Events[Type], Element>;
};

/** React keeps `key` for itself. */
type TagProps<Element, Signals> = Omit<HTMLAttributes<Element>, keyof Settable<Element>> &
  Omit<Settable<Element>, 'key'> &
  Listeners<EventsOf<Signals>, Element> &
  RefAttributes<Element>;

type JsxTags = {
  [Tag in TagName]: TagProps<ElementOf<Tag, AnyRecord>, SignalsOf<Tag, AnyRecord>>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types have one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends JsxTags {}
  }
}
