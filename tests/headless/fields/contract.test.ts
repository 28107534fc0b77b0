import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FieldDraft } from '../../../src/fields/field-draft.js';
import { convertValue } from '../../../src/fields/conversion.js';
import { Field } from '../../../src/fields/headless.js';
import { fieldTypeNames } from '../../../src/fields/registry.js';
import { SAMPLES } from './samples.js';

it('has a sample of every type', () => {
  expect(SAMPLES.map(({ type }) => type).sort()).toEqual(fieldTypeNames().sort());
});

describe.each(SAMPLES)(
  'a $type field',
  ({ field: definition, low, high, text, shown, plain, bad }) => {
    const field = new Field(definition, 'en');

    it('accepts, shows and groups its values', () => {
      expect([field.validate(low), field.validate(high)]).toEqual([null, null]);
      expect(field.format(high)).toBe(shown);
      expect(field.groups(high)).toHaveLength(1);
      expect(field.groups(high)).not.toEqual(field.groups(low));
    });

    it('reads what it gives to be typed, unless it is computed', () => {
      expect(field.editText(high)).toBe(text);
      expect(field.parse(text)).toEqual(
        field.isDependent ? { problem: 'This field is computed from others' } : { value: high },
      );
    });

    it('writes the same text in every language, and reads it back', () => {
      const german = new Field(definition, 'de');
      expect(german.toText(high)).toBe(plain);
      expect(german.fromText(plain)).toEqual(high);
    });

    it('orders its values, and blanks after them', () => {
      expect([high, low].sort((a, b) => field.compare(a, b))).toEqual([low, high]);
      expect(field.compare(high, high)).toBe(0);
      if (definition.type !== 'checkbox') expect(field.compare(null, high)).toBeGreaterThan(0);
    });

    it('treats every kind of blank alike', () => {
      const required = new Field({ ...definition, required: true });
      for (const blank of [null, undefined, '', ' ', []]) {
        expect([field.format(blank), field.toText(blank)]).toEqual(['', '']);
        expect(field.validate(blank)).toBeNull();
        expect(required.validate(blank)).toBe(field.isDependent ? null : 'This field is required');
      }
      expect(field.parse(' ')).toEqual({ value: null });
    });

    it.skipIf(bad === undefined)('points out a bad value, but still shows and keeps it', () => {
      expect(field.validate(bad)).toMatch(/\w/);
      expect(field.format(bad)).toContain(String([bad].flat(2)[0]));
      const retitled = new Field({ ...definition, title: 'Other' });
      expect(convertValue(bad, field, retitled)).toEqual({ value: bad, isLossy: false });
    });

    it('is unchanged by an edit that is typed and taken back', () => {
      const draft = new FieldDraft(field, bad ?? low);
      const opened = draft.text;
      draft.setText(`${opened}x`);
      draft.setText(opened);
      draft.finish();
      expect([draft.value, draft.isChanged]).toEqual([bad ?? low, false]);
    });

    it('copes with any JSON as a value', () => {
      fc.assert(
        fc.property(fc.jsonValue(), fc.jsonValue(), (a, b) => {
          expect(typeof field.format(a)).toBe('string');
          expect(field.validate(a)).not.toBe('');
          expect(Math.sign(field.compare(a, b)) + Math.sign(field.compare(b, a))).toBe(0);
        }),
      );
    });

    it('turns any text into a valid JSON value or a reason', () => {
      const texts = fc.oneof(fc.string(), fc.stringMatching(/^[\d.,:; -]{1,10}$/));
      fc.assert(
        fc.property(texts, (typed) => {
          const { value, problem } = field.parse(typed);
          if (problem) return void expect(value).toBeUndefined();
          expect(field.validate(value)).toBeNull();
          expect(JSON.parse(JSON.stringify(value))).toEqual(value);
        }),
      );
    });
  },
);
