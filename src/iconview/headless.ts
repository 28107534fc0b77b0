export { IconView, type IconViewSignals } from './icon-view.js';
export { IconViewItem, type Picture } from './item.js';
export type { Arrangement } from './grid.js';
export type { IconResizeMode } from './layout.js';
export type { TextPos } from './tile.js';
export type * from '../facades/public.js';
