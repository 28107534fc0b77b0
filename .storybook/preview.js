import { setCustomElementsManifest } from '@storybook/web-components-vite';
import { html } from 'lit';
import manifest from '../custom-elements.json';

setCustomElementsManifest(manifest);

const choice = (title, icon, items) => ({ toolbar: { title, icon, items, dynamicTitle: true } });

function onPage(story, { globals: { scheme, direction, density } }) {
  const dense = density === 'dense' ? '--coll-row-height: 22px; --coll-header-height: 26px;' : '';
  const style = `color-scheme: ${scheme}; padding: 16px; font: 14px system-ui, sans-serif; ${dense}
    background: light-dark(#fff, #131417); color: light-dark(#1d2026, #e7e8ec)`;
  return html`<div dir=${direction} style=${style}>${story()}</div>`;
}

export default {
  tags: ['autodocs'],
  decorators: [onPage],
  parameters: { layout: 'fullscreen', backgrounds: { disable: true } },
  initialGlobals: { scheme: 'light', direction: 'ltr', density: 'regular' },
  globalTypes: {
    scheme: choice('Colour scheme', 'contrast', ['light', 'dark']),
    direction: choice('Direction', 'transfer', ['ltr', 'rtl']),
    density: choice('Density', 'menu', ['regular', 'dense']),
  },
};
