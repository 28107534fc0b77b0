import { Collection, readCollection, templates } from 'coll-widgets/collection';
import { beforeEach, describe, expect, test } from 'vitest';
import { COLLECTION_CODES } from '../../../src/collection/tellico/codes.js';
import { encodeField } from '../../../src/collection/tellico/field-codec.js';
import { hasShared, NO_SHARED } from '../../shared-files.js';
import { fixture, read, roundTrip, sharedFile, valuesOf } from './support.js';

const expected = hasShared ? JSON.parse(sharedFile('samples/expected.json')) : { 'absent/': {} };
const inFolder = (folder) =>
  Object.keys(expected).filter((path) => !hasShared || path.startsWith(folder));
const sample = (path) => read(sharedFile(`samples/${path}`));
const flatText = (value) => [value].flat(2).join('; ');

async function expectTellicoSurvives(collection) {
  for (const format of ['tc', 'xml']) {
    expect((await roundTrip(collection, format)).toSnapshot()).toEqual(collection.toSnapshot());
  }
  const copy = await roundTrip(collection, 'csv', { fields: collection.fields });
  const bare = ({ entries }) => entries.map(({ id, values }) => ({ id, values }));
  expect(bare(copy)).toEqual(bare(collection));
}

async function expectBibtexSurvives(collection) {
  const copy = await roundTrip(collection, 'bibtex');
  const byKey = (each) => new Map(valuesOf(each).map((values) => [values['bibtex-key'], values]));
  expect(byKey(copy)).toEqual(byKey(collection));
  expect([copy.macros, copy.preamble]).toEqual([collection.macros, collection.preamble]);
}

describe('files of our own making', () => {
  test.each([
    'records.xml',
    'released/records.tc',
    'by-tellico/imported.tc',
    'by-tellico/resaved.tc',
  ])('%s survives being written', async (name) => expectTellicoSurvives(await read(fixture(name))));

  test.each(['papers.bib', 'tides.bib'])('%s survives being written', async (name) =>
    expectBibtexSurvives(await read(fixture(name))),
  );
});

describe('real files', () => {
  beforeEach(({ skip }) => skip(!hasShared, NO_SHARED));

  test.each(inFolder(''))('%s holds what is expected', async (path) => {
    const { entries, fields, images, spot = [] } = expected[path];
    const { collection } = await readCollection(sharedFile(`samples/${path}`));
    expect(collection.entries).toHaveLength(entries);
    // Files before syntax 11 gain id, cdate and mdate.
    if (fields) expect([fields, fields + 3]).toContain(collection.fields.length);
    if (images !== undefined)
      expect([...collection.images].filter(({ bytes }) => bytes)).toHaveLength(images);
    for (const { entry, field, contains } of spot) {
      const { values } = collection.entries[entry];
      expect(flatText(field ? values[field] : Object.values(values))).toContain(contains);
    }
  });

  test.each(inFolder('tellico'))('%s survives being written', async (path) =>
    expectTellicoSurvives(await sample(path)),
  );

  test.each(inFolder('bibtex'))('%s survives being written', async (path) =>
    expectBibtexSurvives(await sample(path)),
  );

  test("Tellico's CSV export has the tracks of the file it was made from", async () => {
    const [original, exported] = await Promise.all(
      ['tellico/moody_blue.xml', 'csv/tellico-export-album.csv'].map(sample),
    );
    expect(exported.type).toBe('music');
    expect(exported.entries[0].values.track).toEqual(original.entries[0].values.track);
  });
});

describe('templates', () => {
  function tsvRows(name) {
    const [head, ...rows] = String(sharedFile(`formats/${name}`))
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split('\t'));
    return rows.map((row) => Object.fromEntries(head.map((key, at) => [key, row[at]])));
  }

  test.for(Object.keys(templates))("%s has Tellico's fields", (type, { skip }) => {
    skip(!hasShared, NO_SHARED);
    const rows = [...tsvRows('templates.tsv'), ...tsvRows('templates-extra.tsv')]
      .filter((row) => row.collection === type)
      .sort((a, b) => a.tellico_order - b.tellico_order);
    const ours = templates[type].fields
      .map(encodeField)
      .map(({ attributes: field, props }) => [
        field.name,
        field.title,
        field.category,
        field.type,
        field.flags,
        ['plain', 'title', 'name', 'date', 'none'][field.format],
        field.allowed ?? '',
        [...props].map((pair) => pair.join('=')).sort(),
      ]);
    expect(ours).toEqual(
      rows.map((row) => [
        row.name,
        row.title,
        row.category,
        row.type_code,
        row.flags,
        row.format,
        row.allowed,
        row.props.split('|').filter(Boolean).sort(),
      ]),
    );
    expect(String(COLLECTION_CODES[type][0])).toBe(rows[0].collection_code);
  });

  test.each(Object.keys(templates))(
    'an empty %s collection survives being written',
    async (type) => {
      const collection = new Collection({ type });
      expect(collection.field(templates[type].groupBy)).not.toBeNull();
      expect((await roundTrip(collection, 'xml')).toSnapshot()).toEqual(collection.toSnapshot());
      expect((await roundTrip(collection, 'csv')).fields).toEqual(collection.fields);
    },
  );
});
