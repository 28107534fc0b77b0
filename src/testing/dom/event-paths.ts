import { hostOf } from '../../core/dom/flat-tree.js';
import { wrapGetter, wrapMethod } from './patch.js';
import { isOurs, slotOf } from './shown-tree.js';

/** happy-dom has no `assignedSlot`, sends events past slots, and shows their targets to listeners outside a shadow root. */
export function routeEventsThroughShadows(): void {
  if ('assignedSlot' in document.createElement('div')) return;
  Object.defineProperty(Element.prototype, 'assignedSlot', {
    configurable: true,
    get(this: Element) {
      return slotOf(this) ?? null;
    },
  });
  const sample = new Event('');
  wrapMethod(sample, 'composedPath', (_, original: () => EventTarget[]) =>
    original().flatMap(withWayToParent),
  );
  wrapGetter(sample, 'target', (event, original) => {
    const target = original();
    return target instanceof Node ? seenFrom(event.currentTarget, target) : target;
  });
}

function withWayToParent(step: EventTarget): EventTarget[] {
  const way = [step];
  if (!(step instanceof Node)) return way;
  for (let at: Node | null | undefined = slotOf(step); at; at = at.parentNode) way.push(at);
  return way;
}

function seenFrom(listener: EventTarget | null, target: Node): Node {
  const host = hostOf(target);
  if (!listener || !isOurs(host)) return target;
  for (let at = listener instanceof Node ? hostOf(listener) : undefined; at; at = hostOf(at))
    if (at === host) return target;
  return seenFrom(listener, host);
}
