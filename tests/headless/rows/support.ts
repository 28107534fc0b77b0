// The two views that have a header, behind one face.
import { engine } from '../../../src/dataview/model-view.js';
import { SelectionBoxes } from '../../../src/features/selection-boxes/selection-boxes.js';
import { walkFromRow } from '../../../src/model/tree/rows.js';
import { groupingViews } from '../query/support.js';

const headerOf = { ListView: (view) => view.header(), Table: (view) => view.horizontalHeader() };

export const columnViews = groupingViews.map((face) => ({
  ...face,
  headerOf: headerOf[face.name],
}));

/** What the element does with the box of a row, or without a row with that of the header. */
export function boxAt(view, row) {
  view.flush();
  const boxes = view[engine].features.get(SelectionBoxes);
  const walk = row === undefined ? null : walkFromRow(view[engine].tree, row);
  const place = walk && { branch: walk.branch, slot: walk.slot };
  return {
    state: boxes.controlFor(place)?.state,
    press: (event = {}) => boxes.press(place, event),
  };
}
