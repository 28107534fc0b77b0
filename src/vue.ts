// Declares the raw tags to Vue's templates. It has no code.

import type { HTMLAttributes, ReservedProps, VNode } from 'vue';
import type { Settable } from './dataview/dom/settable.js';
import type { ElementOf, Listener, SignalsOf, TagName } from './tags.js';

/** Vue's checker looks for `@coll-selection-changed` under `onCollSelectionChanged`. */
type Listeners<Signals, Element> = {
  [Name in keyof Signals & string as `onColl${Capitalize<Name>}`]?: Listener<
    CustomEvent<Signals[Name]>,
    Element
  >;
};

type TagProps<Element, Signals> = Omit<HTMLAttributes, keyof Settable<Element>> &
  Settable<Element> &
  Listeners<Signals, Element> &
  ReservedProps;

/** The form in which the checker knows a generic component. `expose` gives a template ref its type. */
type Rendered<Element, Signals> = VNode & {
  __ctx?: {
    props: TagProps<Element, Signals>;
    expose(element: Element): void;
    slots: { default?(): unknown };
  };
};

type VueTags = {
  [Tag in TagName]: <T>(
    props: TagProps<ElementOf<Tag, T>, SignalsOf<Tag, T>>,
  ) => Rendered<ElementOf<Tag, T>, SignalsOf<Tag, T>>;
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends VueTags {}
}
