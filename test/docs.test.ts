/*
 * The manual is tested. A page's `ts` blocks form one program, with assertions as in snippets.ts. A
 * `console` block is a command and lines of its output. A `json` block is a whole document, or a
 * scenario for the Simpson gearbox.
 */
import { parseTrain } from '@gears/epicyclic';
import { simpson } from '@gears/epicyclic/catalog';
import { simulate } from '@gears/epicyclic/dynamics';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readYaml } from '../src/cli/yaml.js';
import { epicyclic } from './cli/command.js';
import { compileErrors } from './compiler.js';
import { runProgram } from './snippets.js';

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : [])),
].map((path) => {
  const text = readFileSync(path, 'utf8');
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, b]) => b);
  return { path, text, blocks, program: blocks('ts').join('\n') };
});

let errors;
beforeAll(() => {
  errors = compileErrors(pages.map(({ program }) => `${program}\nexport {};`));
}, 120_000);

describe.each(pages)('$path', (page) => {
  it('compiles, runs and tells the truth', async () => {
    expect(errors[pages.indexOf(page)]).toEqual([]);
    await runProgram(page.program);
    for (const text of page.blocks('json')) {
      if (text.includes('"duration"')) simulate(simpson(), JSON.parse(text));
      else parseTrain(text);
    }
    for (const text of page.blocks('yaml')) parseTrain(readYaml(text));
    for (const block of page.blocks('console').flatMap((all) => all.split(/^(?=\$ )/m))) {
      const [command, ...lines] = block.trimEnd().split('\n');
      const words = [...command.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
      const { out, err, code } = await epicyclic(words.slice(words.indexOf('epicyclic') + 1));
      expect([command, code]).toEqual([command, 0]);
      const shown = lines.filter((line) => line !== '…');
      expect((out + err).split('\n')).toEqual(expect.arrayContaining(shown));
    }
  });

  it('links to files that exist', () => {
    const links = [...page.text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(resolve(dirname(page.path), link)))).toEqual([]);
  });
});

it('would notice a wrong figure', async () => {
  await expect(runProgram('1 / 3; // → 0.334…')).rejects.toThrow();
  await expect(runProgram('[1]; // → [2]')).rejects.toThrow();
});
