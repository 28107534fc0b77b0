import { Wunderbaum } from 'wunderbaum';
import 'wunderbaum/dist/wunderbaum.css';
import { compareValues, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

export function show(box, records) {
  const css = `div.wunderbaum { --wb-row-outer-height: ${ROW}px; --wb-row-inner-height: ${ROW - 2}px }`;
  const tree = new Wunderbaum({
    element: add(box, 'div', css),
    source: records,
    rowHeightPx: ROW,
    debugLevel: 0,
    columns: KEYS.map((id, nth) => ({ id: nth === 0 ? '*' : id, title: id, width: `${COLUMN}px` })),
    render({ node, renderColInfosById }) {
      for (const { id, elem } of Object.values(renderColInfosById))
        elem.textContent = node.data[id];
    },
  });
  return {
    sort(key) {
      const [compare, valueOf] = [
        compareValues(key),
        key === 'title' ? (node) => node.title : (node) => node.data[key],
      ];
      tree.sortChildren((a, b) => compare(valueOf(a), valueOf(b)));
    },
    selectAll: () => tree.selectAll(true),
    expandAll: () => tree.expandAll(true),
  };
}
