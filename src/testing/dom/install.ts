import { WidgetElement } from '../../core/dom/widget-element.js';
import { KitElement } from '../../fields/dom/kit-element.js';
import { routeEventsThroughShadows } from './event-paths.js';
import { revealFocus } from './focus.js';
import { FormInternals } from './form-internals.js';
import { addMissingMembers } from './missing-members.js';
import { aimPointerAtTargets } from './pointer-aim.js';
import { paintPromptly, startPromptPainting } from './prompt-painting.js';
import { letQueriesIn } from './queries.js';
import { isView } from './shown-tree.js';
import { giveSize } from './view-size.js';

/** Gives a simulated DOM what the elements need of a browser. */
export function install(): void {
  addMissingMembers();
  routeEventsThroughShadows();
  letQueriesIn();
  revealFocus();
  startPromptPainting();
  // Each element asks for its internals once, as it is constructed, whatever its class or tag.
  for (const { prototype } of [WidgetElement, KitElement]) {
    prototype.attachInternals = function (this: HTMLElement) {
      if (isView(this)) {
        giveSize(this);
        paintPromptly(this);
        aimPointerAtTargets(this);
      }
      return new FormInternals(this) as unknown as ElementInternals;
    };
  }
}
