import { build } from 'esbuild';

/** Browsers cannot load CommonJS, so such a dependency is served as one ES module. */
export function commonJsPlugin(name) {
  return {
    name: `common-js-${name}`,
    async serve({ path }) {
      if (!path.includes(`/node_modules/${name}/`)) return undefined;
      const options = { entryPoints: [name], bundle: true, format: 'esm', write: false };
      return (await build(options)).outputFiles[0].text;
    },
  };
}
