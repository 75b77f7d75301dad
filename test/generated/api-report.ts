/* The public API as text: each entry's declarations without their comments, and the command's flags. */
import { catalog } from '@gears/epicyclic/catalog';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import { commandOf } from '../../src/cli/program.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports).filter((path) => !path.endsWith('.json'));

/** A program of the declaration files that the source gives, in which inferred types are spelt out. */
function declarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const roots = entries.map((path) => resolve('src', path, 'index.ts'));
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const files = new Map();
  ts.createProgram(roots, { ...options, ...emitting, removeComments: true }).emit(
    undefined,
    (file, text) => files.set(file, text),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  host.fileExists = (file) =>
    file.startsWith(resolve('src')) ? files.has(file) : ts.sys.fileExists(file);
  const names = roots.map((root) => root.replace(/ts$/, 'd.ts'));
  const program = ts.createProgram(names, options, host);
  return { program, modules: names.map((file) => program.getSourceFile(file)), files };
}

/** Each entry's exports, and then the types that they use but no entry exports. */
export async function libraryReport() {
  const { program, modules, files } = declarations();
  const checker = program.getTypeChecker();
  const real = (one) => (one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one);
  const exported = modules.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(real),
  );
  const seen = new Set(exported.flat());
  const hidden = [];
  const follow = (node) => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && real(found);
    const kinds = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class;
    const own = symbol?.flags & kinds && files.has(symbol.declarations[0].getSourceFile().fileName);
    if (own && !seen.has(symbol)) {
      seen.add(symbol);
      hidden.push(symbol);
    }
    ts.forEachChild(node, follow);
  };
  for (const symbol of seen) symbol.declarations.forEach(follow);
  const spell = (symbols) =>
    [...symbols]
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .flatMap((symbol) => symbol.declarations)
      .map((node) => (ts.isVariableDeclaration(node) ? 'const ' : '') + node.getText())
      .map((text) => text.replace(/^(export )?(declare )?|import\(".*?"\)\./g, ''));
  const sections = [
    ...entries.map((path, index) => [name + path.slice(1), exported[index]]),
    ['used by those, but not exported', hidden],
  ];
  const texts = sections.map(async ([title, symbols]) => {
    const options = { parser: 'typescript', filepath: 'api.d.ts', printWidth: 100 };
    return `// ${title}\n\n${await format(spell(symbols).join(';\n'), options)}`;
  });
  const names = modules.map(async (file, index) => {
    const values = await import(resolve('src', entries[index], 'index.ts'));
    const all = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    const listed = all.map(({ name }) => (name in values ? name : `type ${name}`)).sort();
    return `// names in ${name}${entries[index].slice(1)}\n\n${listed.join('\n')}\n`;
  });
  return [
    `// paths\n\n${Object.keys(exports).join('\n')}\n`,
    ...(await Promise.all([...names, ...texts])),
    `// gearboxes\n\n${[...catalog.keys()].sort().join('\n')}\n`,
  ].join('\n');
}

/** Each command's arguments and flags, with their choices and defaults. */
export function commandReport(command = commandOf({}), above = '') {
  const title = `${above}${command.name()}`;
  const detail = ({ argChoices, defaultValue, mandatory }) =>
    (argChoices ? ` one of ${argChoices.join(' ')}` : '') +
    (defaultValue === undefined ? '' : ` = ${JSON.stringify(defaultValue)}`) +
    (mandatory ? ' required' : '');
  const lines = [
    ...command.registeredArguments.map(
      (one) => (one.required ? `<${one.name()}>` : `[${one.name()}]`) + detail(one),
    ),
    ...command.options.map((one) => one.flags + detail(one)).sort(),
  ];
  return [
    `// ${title}\n\n${lines.join('\n')}\n`,
    ...command.commands.map((inner) => commandReport(inner, `${title} `)),
  ].join('\n');
}
