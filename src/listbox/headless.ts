export { ListBox, type ListBoxSignals } from './list-box.js';
export { ListBoxItem } from './item.js';
export type { LayoutMode } from './layout.js';
export type * from '../facades/public.js';
