import { classifyState, meshGraph, type Train } from '@gears/epicyclic';
import { catalog } from '@gears/epicyclic/catalog';
import { leverDiagram, shiftChart, stickDiagram } from '@gears/epicyclic/diagrams';
import type { Files } from './contents.js';
import { figure } from './figure.js';

function ratioLine(train: Train): string {
  const { ratio } = classifyState(train);
  if (!ratio) return `It has ${meshGraph(train).degreesOfFreedom} degrees of freedom.`;
  const decimal = ratio.d === 1n ? '' : `, about ${ratio.valueOf().toPrecision(5)}`;
  return `Its ratio is ${ratio.toFraction()}${decimal}.`;
}

/** Every catalogue entry with its diagrams, source and caveats. */
export function gallery(): Files {
  const files: Files = new Map();
  const sections = [...catalog].flatMap(([id, entry]) => {
    const train = entry();
    const diagrams = {
      stick: stickDiagram(train),
      ...(train.schedule.length ? { shifts: shiftChart(train) } : { lever: leverDiagram(train) }),
    };
    const figures = Object.entries(diagrams).map(([kind, svg]) => {
      files.set(`docs/gallery/${id}-${kind}.svg`, svg);
      return figure(svg, `gallery/${id}-${kind}.svg`);
    });
    return [
      `## ${train.name}`,
      `[Open it in the playground](/~/playground.html#gearbox=${id}), or run \`epicyclic analyze ${id}\`. ${train.schedule.length ? '' : ratioLine(train)}`,
      figures.join('\n'),
      [`Source: ${train.meta.source}`, ...train.meta.caveats].map((line) => `- ${line}`).join('\n'),
    ];
  });
  const introduction = 'Every gearbox of the [catalogue](catalog.md), drawn from its document.';
  return files.set('docs/gallery.md', ['# Gallery', introduction, ...sections].join('\n\n'));
}
