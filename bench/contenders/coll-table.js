import '../../dist/table/index.js';
import { showIn } from '../page/ours.js';

export const show = (box, items, options) => showIn('coll-table', box, items, options);
