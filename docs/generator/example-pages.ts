import type { Files } from './contents.js';
import { figure } from './figure.js';
import { exampleFiles, runExample } from './notebook.js';

const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;

/** A page for each example, with what it really prints and draws. */
export async function examplePages(): Promise<Files> {
  const files: Files = new Map();
  for (const file of await exampleFiles()) {
    const blocks = (await runExample(file)).flatMap((cell) => {
      if ('prose' in cell) return [cell.prose];
      const outputs = cell.outputs.map((output) => {
        if ('text' in output) return fenced('text', output.text);
        const path = `figures/${output.figure}.svg`;
        if (files.has(`examples/${path}`)) throw new Error(`${file}: ${path} is taken`);
        files.set(`examples/${path}`, output.svg);
        return figure(output.svg, path);
      });
      return [fenced('ts', cell.code), ...outputs];
    });
    blocks.splice(1, 0, `Run it with \`npx tsx examples/${file}\`.`);
    files.set(`examples/${file.replace(/ts$/, 'md')}`, blocks.join('\n\n'));
  }
  return files;
}
