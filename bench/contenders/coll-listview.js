import { showIn } from '../page/ours.js';

export { ListViewItem as Item } from '../../dist/listview/index.js';

export const show = (box, items, options) =>
  showIn('coll-listview', box, items, options, { selectionMode: 'extended' });
