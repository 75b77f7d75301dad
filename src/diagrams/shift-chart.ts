import { settingOf, withoutFields } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail } from '../model/errors.js';
import { shiftTable, type ShiftTableOptions } from '../shifting/shift-table.js';
import { Canvas, COLOURS, textWidth } from './canvas.js';
import { titleOf, type DiagramOptions } from './subject.js';

const ROW = 24;

/**
 * An SVG of the schedule as a matrix of dots, with each gear's ratio and step. A ring marks a
 * clutch that lets go on coast.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { shiftChart } from '@gears/epicyclic/diagrams';
 *
 * const svg = shiftChart(simpson());
 * // First gear is 379/136, and top gear is direct.
 * svg.includes('Spread 2.787'); // → true
 * ```
 */
export function shiftChart<Names extends TrainNames>(
  train: Train<Names>,
  options?: Omit<ShiftTableOptions<NoInfer<Names>>, 'maxEngaged'> & DiagramOptions,
): string;
export function shiftChart(train: Train, options: ShiftTableOptions & DiagramOptions = {}): string {
  const setting = settingOf(train, options);
  const title = titleOf(setting, 'shift table', options);
  const { gears, spread } = shiftTable(train, {
    ...withoutFields(options, 'title'),
    maxEngaged: 1,
  });
  if (!gears.length) fail('invalid-argument', ['train'], 'it has no schedule to chart');
  let right = 0;
  const column = (texts: readonly string[]): number => {
    const width = Math.max(22, ...texts.map((text) => 1.1 * textWidth(text))) + 12;
    return (right += width) - width / 2;
  };
  const decimals = (value?: { valueOf(): number }): string =>
    value?.valueOf().toFixed(3).replace('-', '−') ?? '';
  const texts = (header: string, cells: readonly string[]): { x: number; cells: string[] } => ({
    x: column([header, ...cells]),
    cells: [header, ...cells],
  });
  const first = texts(
    'gear',
    gears.map(({ name }) => name),
  );
  const elements = [...setting.model.elements.keys()].map((name) => ({ name, ...texts(name, []) }));
  const last = [
    texts(
      'ratio',
      gears.map(({ ratio, kind }) => decimals(ratio) || kind),
    ),
    texts(
      'step',
      gears.map(({ step }) => decimals(step)),
    ),
  ];

  const canvas = new Canvas();
  gears.forEach(({ name: gear, engaged, freewheelsOnCoast }, index) => {
    const y = ROW * (index + 1);
    if (index % 2 === 0) canvas.box([right / 2, y], right, ROW, { fill: COLOURS.panel });
    for (const { name, x } of elements.filter((one) => engaged.includes(one.name))) {
      const fill = freewheelsOnCoast.includes(name) ? COLOURS.paper : COLOURS.ink;
      canvas.dot([x, y], 5.5, {
        fill,
        stroke: COLOURS.ink,
        'stroke-width': 1.5,
        'data-gear': gear,
        'data-element': name,
      });
    }
  });
  for (const { x, cells } of [first, ...elements, ...last]) {
    cells.forEach((text, row) => {
      canvas.text([x, ROW * row], text, { bold: !row });
    });
  }
  canvas.line([
    [0, ROW / 2],
    [right, ROW / 2],
  ]);
  const rings = gears.some(({ freewheelsOnCoast }) => freewheelsOnCoast.length);
  const notes = [
    ...(spread ? [`Spread ${decimals(spread)}.`] : []),
    ...gears.flatMap(({ name, wrongWay, wouldLock }) => [
      ...wrongWay.map((one) => `Gear ${name} does not work: ${one} would freewheel.`),
      ...wouldLock.map((one) => `Gear ${name} does not work: ${one} would lock.`),
    ]),
    ...(rings ? ['○ lets go on coast.'] : []),
  ];
  return canvas.finish(
    title,
    gears
      .map(({ name, engaged, ratio }) => `${name}: ${engaged.join(' ')}, ${decimals(ratio)}.`)
      .join(' '),
    notes,
  );
}
