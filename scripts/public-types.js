// The public entries as the TypeScript compiler sees them.
import ts from 'typescript';
import { entries } from './entries.js';

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram(
  entries.map(({ source }) => source),
  options,
);

export const checker = program.getTypeChecker();

export const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export const textOf = (type, more = 0) => checker.typeToString(type, undefined, FORMAT | more);

/** What a source file exports: pairs of the exported name and the symbol that it stands for. */
export function exportsOf(source) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
    .map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]);
}

/** The signals of the view behind an element class. None if it has no view. */
export function signalsOf(className) {
  const element = new Map(exportsOf('src/index.ts')).get(className);
  const view = checker.getDeclaredTypeOfSymbol(element).getProperty('view');
  const members = view ? checker.getTypeOfSymbol(view).getProperties() : [];
  const emitter = members.find(({ name }) => name.startsWith('__@signals'));
  if (!emitter) return [];
  const [signals] = checker.getTypeArguments(checker.getTypeOfSymbol(emitter));
  return signals.getProperties().map((signal) => ({
    name: signal.name,
    description: ts.displayPartsToString(signal.getDocumentationComment(checker)),
    detail: textOf(checker.getTypeOfSymbol(signal)),
  }));
}
