import manifest from '../custom-elements.json';

const elements = manifest.modules.flatMap(({ declarations }) => declarations);
export const elementOf = (tag) => elements.find(({ tagName }) => tagName === tag);
export const membersOf = ({ members }, wanted) => members.filter(({ kind }) => kind === wanted);

/** Properties alone: Storybook's own reader lets the slot `loading` replace the switch `loading`. */
export function extractArgTypes(tag) {
  return Object.fromEntries(
    membersOf(elementOf(tag), 'field').map(({ name, description, type }) => [
      name,
      { name, description, table: { type: { summary: type?.text } } },
    ]),
  );
}
