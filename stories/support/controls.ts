import type { Args, StoryObj } from '@storybook/web-components-vite';

export const oneOf = (...options: string[]) => ({ control: 'inline-radio' as const, options });

export const selectionMode = oneOf('single', 'multi', 'extended', 'none');

/** Shows a control for each argument; the API table on the docs page lists the rest. */
export const controlsFor = (args: Args) => ({ controls: { include: Object.keys(args) } });

/** For a story that renders itself and reads no arguments. */
export const noControls = { controls: { disable: true } };

export const brokenSource = {
  getRows: () => Promise.reject(new Error('the server did not answer')),
};

/** The accessibility panel runs out of memory on contents that are huge both ways. */
export const noAutomaticAudit = { a11y: { manual: true } };

/** The looks that every element has. */
export const dark: StoryObj = { globals: { scheme: 'dark' } };
export const dense: StoryObj = { globals: { density: 'dense' } };
export const rightToLeft: StoryObj = { globals: { direction: 'rtl' } };
