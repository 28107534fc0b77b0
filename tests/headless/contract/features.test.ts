// A feature that the library knows nothing of plugs into any view.
import { describe, expect, it } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { press } from '../support.js';
import { recordsOf, views } from './views.js';

/** Stars the current record on Ctrl+B, and keeps the stars in the saved state. */
class Stars {
  ids = [];

  keyPressed(event, current) {
    if (!event.ctrlKey || event.key !== 'b') return false;
    this.ids.push(current.record.id);
    return true;
  }

  saveState(state) {
    state.stars = this.ids;
  }

  restoreState(state) {
    this.ids = state.stars;
  }
}

describe.each(views)('a feature of a $name', ({ viewOf }) => {
  function withStars() {
    const view = viewOf(recordsOf('a b c'));
    view[engine].features.install([Stars], view[engine]);
    return { view, stars: view[engine].features.get(Stars) };
  }

  it('gets the keys that it wants, and leaves the others', () => {
    const { view, stars } = withStars();
    view.setCurrentRecord('b');
    expect([press(view, 'Ctrl+b'), stars.ids]).toEqual([true, ['b']]);
    press(view, 'Ctrl+Home');
    expect(view.currentRecord().id).toBe('a');
  });

  it('has a part in the saved state', () => {
    const [first, second] = [withStars(), withStars()];
    first.stars.ids = ['c'];
    second.view.restoreState(JSON.stringify(first.view.saveState()));
    expect(second.stars.ids).toEqual(['c']);
  });
});
