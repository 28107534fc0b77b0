// An element's docs page: its first story with controls, its API from the manifest, and the rest.
import * as blocks from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment } from 'react';
import { elementOf, membersOf } from './manifest.js';

const code = (text) => text && h('code', { style: { whiteSpace: 'normal' } }, text);
const CELLS = {
  Name: ({ name }) => h('code', null, name || '(default)'),
  Attribute: ({ attribute }) => attribute && h('code', null, attribute),
  Type: ({ type }) => code(type?.text),
  Description: ({ description = '' }) => h(blocks.Markdown, null, description),
};

function table(title, rows = [], columns = ['Name', 'Description']) {
  if (rows.length === 0) return null;
  const line = (tag, contentOf) =>
    h('tr', null, ...columns.map((column) => h(tag, { align: 'left' }, contentOf(column))));
  return h(
    Fragment,
    null,
    h('h3', null, title),
    h(
      'table',
      { 'aria-label': title, style: { width: '100%' } },
      h('thead', null, line('th', String)),
      h('tbody', null, ...rows.map((row) => line('td', (column) => CELLS[column](row)))),
    ),
  );
}

function api(tag) {
  const element = elementOf(tag);
  const attributeOf = (property) =>
    element.attributes.find(({ name, fieldName = name }) => fieldName === property)?.name;
  const properties = membersOf(element, 'field')
    .map((member) => ({ attribute: attributeOf(member.name), ...member }))
    .sort((a, b) => a.name.localeCompare(b.name));
  return h(
    Fragment,
    null,
    h('h2', null, `<${tag}>`),
    table('Properties', properties, Object.keys(CELLS)),
    table('Methods', membersOf(element, 'method')),
    table('Events', element.events),
    table('Slots', element.slots),
    table('Parts', element.cssParts),
    table('Tokens', element.cssProperties),
  );
}

export default function DocsPage() {
  const { component, parameters } = blocks.useOf('meta').preparedMeta;
  return h(
    Fragment,
    null,
    h(blocks.Title),
    h(blocks.Description),
    h(blocks.Primary),
    h(blocks.Controls),
    ...[component, ...(parameters.childTags ?? [])].map(api),
    h(blocks.Stories, { includePrimary: false }),
  );
}
