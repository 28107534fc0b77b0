export * from './core/public.js';
export * from './header/headless.js';
export * from './listview/headless.js';
export * from './scrollview/headless.js';
