// The architecture as lint rules: imports run one way, and the headless layer has no DOM.
import globals from 'globals';

const TIERS = [
  ['core'],
  ['model'],
  ['scrollview', 'header'],
  ['dataview'],
  ['itemview'],
  ['features'],
  ['facades'],
  ['labelview'],
  ['listview', 'iconview', 'listbox', 'table'],
  ['fields', 'sql', 'export'],
  ['collection', 'testing'],
];

const BROWSER_ONLY = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) && name !== 'reportError',
);

const DOM_IMPORTS = {
  regex: '^(lit($|/)|@lit/|@floating-ui/)|/dom/|/index\\.js$',
  message: 'Headless code imports neither Lit nor anything under dom/.',
};

function restricting(...patterns) {
  return { 'no-restricted-imports': ['error', { patterns }] };
}

export const layerRules = [
  ...TIERS.flatMap((tier, height) =>
    tier.flatMap((folder) => {
      const barred = TIERS.slice(height)
        .flat()
        .filter((other) => other !== folder);
      const upwards = {
        regex: `^coll-widgets|^(\\.\\./)+(${[...barred, 'react', 'examples'].join('|')})/`,
        message: `${folder} may import only from the layers below it.`,
      };
      return [
        { files: [`src/${folder}/**`], rules: restricting(upwards) },
        {
          files: [`src/${folder}/**`],
          ignores: [
            '**/dom/**',
            ['collection', 'sql', 'export'].includes(folder) ? '' : `src/${folder}/index.ts`,
          ].filter(Boolean),
          rules: {
            ...restricting(upwards, DOM_IMPORTS),
            'no-restricted-globals': ['error', ...BROWSER_ONLY],
          },
        },
      ];
    }),
  ),
  { files: ['src/headless.ts'], rules: restricting(DOM_IMPORTS) },
  {
    files: ['{examples,stories}/**/*.{ts,tsx}'],
    rules: restricting({ regex: '/src/', message: 'Use the public entries.' }),
  },
];
