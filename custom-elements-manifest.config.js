import { signalsOf } from './scripts/public-types.js';

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const attributeFor = (name) => (name === 'readOnly' ? 'readonly' : kebabCase(name));

const eventFor = ({ name, description, detail }) => ({
  name: `coll-${kebabCase(name)}`,
  description,
  type: { text: `CustomEvent<${detail}>` },
});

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
            // The analyzer takes a variable in `new Event(type)` for an event's name.
            const declared = (element.events ?? []).filter(({ name }) =>
              /^(coll-|input$|change$)/.test(name),
            );
            element.events = [...declared, ...signalsOf(element.name).map(eventFor)];
            // It also overlooks the name that `@attr` gives after a description.
            for (const attribute of element.attributes ?? [])
              attribute.name = attributeFor(attribute.name);
            for (const member of element.members ?? [])
              member.attribute &&= attributeFor(member.attribute);
          }
        }
        manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
      },
    },
  ],
};
