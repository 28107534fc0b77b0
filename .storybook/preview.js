import { setCustomElementsManifest } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createElement, lazy, Suspense } from 'react';
import manifest from '../custom-elements.json';
import { extractArgTypes } from './manifest.js';

setCustomElementsManifest(manifest);

/** The docs blocks are large, and a story alone does not need them. */
const DocsPage = lazy(() => import('./docs-page.js'));

const choice = (title, icon, items) => ({ toolbar: { title, icon, items, dynamicTitle: true } });

const DENSE = '--coll-row-height: 22px; --coll-header-height: 26px; --coll-field-height: 26px;';

function onPage(story, { viewMode, globals: { scheme, direction, density } }) {
  const dense = density === 'dense' ? DENSE : '';
  const fill = viewMode === 'story' ? 'box-sizing: border-box; min-height: 100vh;' : '';
  const style = `color-scheme: ${scheme}; padding: 16px; font: 14px system-ui, sans-serif; ${dense}
    ${fill} background: light-dark(#fff, #131417); color: light-dark(#1d2026, #e7e8ec)`;
  return html`<div dir=${direction} style=${style}>${story()}</div>`;
}

export default {
  tags: ['autodocs'],
  decorators: [onPage],
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    docs: { page: () => createElement(Suspense, null, createElement(DocsPage)), extractArgTypes },
    options: {
      storySort: {
        order: [
          'ListView',
          'Trees and dragging',
          'IconView',
          'ListBox',
          'Table',
          'Columns and rows',
          'Field',
          'EntryForm',
          'FieldsDialog',
          'Header',
          'ScrollView',
          'Theming',
        ],
      },
    },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr', density: 'regular' },
  globalTypes: {
    scheme: choice('Colour scheme', 'contrast', ['light', 'dark']),
    direction: choice('Direction', 'transfer', ['ltr', 'rtl']),
    density: choice('Density', 'menu', ['regular', 'dense']),
  },
};
