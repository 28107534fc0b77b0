export default {
  globs: ['src/**/dom/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [
    {
      name: 'public-elements-only',
      packageLinkPhase({ customElementsManifest: manifest }) {
        const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
          privacy === 'public' && !isStatic && /^[a-z]/.test(name) && !name.endsWith('Callback');
        for (const module of manifest.modules) {
          module.path = module.path.replace(/^src(.*)ts$/, 'dist$1js');
          module.declarations = module.declarations.filter(({ tagName }) => tagName);
          module.exports = [];
          for (const element of module.declarations) {
            element.members = element.members?.filter(isPublic);
          }
        }
        manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
      },
    },
  ],
};
