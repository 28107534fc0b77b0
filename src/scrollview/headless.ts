export { ScrollView } from './scroll-view.js';
export type { ResizePolicy, ScrollViewSignals, Viewport } from './scroll-view.js';
export type { ScrollBar, ScrollBarMode } from './scroll-bar.js';
