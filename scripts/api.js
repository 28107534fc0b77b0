// Writes the public surface to api.txt, or with --check compares it. The manifest must be built.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries } from './entries.js';
import { checker, exportsOf, FORMAT, textOf } from './public-types.js';

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

function isPublic(member) {
  const [node] = member.declarations ?? [];
  const isInternal = member.getJsDocTags().some(({ name }) => name === 'internal');
  if (!node || !isOurs(node) || isInternal || /^(#|__@)/.test(member.name)) return false;
  const flags = ts.getCombinedModifierFlags(node);
  const isElement = node.getSourceFile().fileName.includes('/dom/');
  return !(flags & ts.ModifierFlags.Private || (isElement && flags & ts.ModifierFlags.Protected));
}

function describe(symbol) {
  const { name, flags } = symbol;
  if (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) || name.endsWith('Signals')) {
    const members = checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter(isPublic);
    const constructors =
      flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
    return [
      ...constructors.map(
        (signature) =>
          `${name}.constructor${checker.signatureToString(signature, undefined, FORMAT)}`,
      ),
      ...members.map(
        (member) =>
          `${name}.${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${textOf(checker.getTypeOfSymbol(member))}`,
      ),
    ];
  }
  if (!(flags & ts.SymbolFlags.TypeAlias))
    return [`${name}: ${textOf(checker.getTypeOfSymbol(symbol))}`];
  return [
    `${name} = ${textOf(checker.getDeclaredTypeOfSymbol(symbol), ts.TypeFormatFlags.InTypeAlias)}`,
  ];
}

const lines = new Set();
for (const { specifier, source } of entries) {
  for (const [name, symbol] of exportsOf(source)) {
    lines.add(`'${specifier}' exports ${name}`);
    for (const line of describe(symbol)) lines.add(line);
  }
}

for (const element of JSON.parse(readFileSync('custom-elements.json')).modules.flatMap(
  ({ declarations }) => declarations,
)) {
  for (const kind of ['attributes', 'events', 'slots', 'cssParts']) {
    for (const { name } of element[kind] ?? [])
      lines.add(`<${element.tagName}> ${kind}: ${name || '(default)'}`);
  }
}

for (const file of readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  for (const [token] of readFileSync(`src/${file}`, 'utf8').matchAll(/--coll-[a-z-]+[a-z]/g))
    lines.add(token);
}

if (process.argv.includes('--check')) {
  const known = new Set(readFileSync('api.txt', 'utf8').trimEnd().split('\n'));
  const differences = [
    ...[...known].filter((line) => !lines.has(line)).map((line) => `- ${line}`),
    ...[...lines].filter((line) => !known.has(line)).map((line) => `+ ${line}`),
  ];
  if (differences.length > 0) {
    console.error(`The public surface differs from api.txt:\n${differences.join('\n')}`);
    process.exitCode = 1;
  }
} else {
  writeFileSync('api.txt', `${[...lines].sort().join('\n')}\n`);
}
