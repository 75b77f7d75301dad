/*
 * Branch and bound over boxes of quotients. A box is dropped when its bounds show that nothing in it
 * meets the constraints or beats the designs so far; otherwise one part's cell is halved. Once the
 * other parts are settled, that is a bisection for the last part's quotient.
 */
import { at } from '../math/lists.js';
import { Box } from './box.js';
import { needsVetting, vetted, type Candidate } from './candidates.js';
import type { Cell } from './cells.js';
import { LossBounds } from './loss-bounds.js';
import type { RatioSearchOptions } from './options.js';
import { TIE, type Quest } from './quest.js';
import type { GearPolynomials } from './speed-polynomials.js';
import type { Problem } from './topology.js';
import { efficiencyIn } from './vetting.js';

/** Keeps rounding in a bound from dropping a design that is just within a constraint. */
const SLACK = 1e-9;

/** The errors that one round looks at: above the first, up to the second. */
export type Band = readonly [number, number];

/** A box that is still open, with its bounds. */
interface Node {
  readonly cells: readonly Cell[];
  readonly error: number;
  readonly size: number;
  /** The least rank that a design in it could have, and what breaks a tie. */
  readonly first: number;
  readonly second: number;
  /** The parts, as bits, on which its error still depends. */
  readonly active: number;
}

function volumeOf(cells: readonly Cell[]): number {
  let volume = 1;
  for (const { count } of cells) volume *= count;
  return volume;
}

function replaced(cells: readonly Cell[], part: number, cell: Cell): Cell[] {
  const copy = cells.slice();
  copy[part] = cell;
  return copy;
}

/** The search of one topology. */
export class Descent {
  private readonly box: Box;
  private readonly losses: LossBounds | undefined;
  private readonly targets: number[];
  private readonly masks: number[];
  private readonly worst: number[];
  private readonly vetting: boolean;
  private readonly open: Node[] = [];
  private band: Band = [0, 0];

  constructor(
    private readonly problem: Problem,
    private readonly quest: Quest<Candidate>,
    private readonly options: RatioSearchOptions,
  ) {
    const { model, routes, polynomials, targets } = problem;
    this.box = new Box(routes.reduce((sum, { central }) => sum + central.length, 0));
    const lossy =
      options.rank === 'efficiency' ||
      options.minEfficiency !== undefined ||
      options.backDrivable !== undefined;
    this.losses = lossy ? new LossBounds(model, routes, quest.meshEfficiency, this.box) : undefined;
    this.targets = targets.map(Number);
    this.masks = polynomials.map(({ matters }) =>
      matters.reduce((mask, own, part) => mask | (Number(own) << part), 0),
    );
    this.worst = this.targets.map(() => 0);
    this.vetting = needsVetting(problem, options);
  }

  /** Begins on the box of these cells. */
  start(cells: readonly Cell[], band: Band): void {
    this.band = band;
    const root = this.bound(cells);
    if (root) this.open.push(root);
  }

  /** Works for a while, and says whether there is more to do. */
  work(): boolean {
    const { open, quest } = this;
    for (let effort = 0; effort < 20_000; effort += this.targets.length * (this.losses ? 10 : 1)) {
      const node = open.pop();
      if (!node) return false;
      const part = quest.admits(node.first, node.second) ? this.partToSplit(node) : undefined;
      if (part === undefined || part < 0) {
        quest.covered += volumeOf(node.cells);
        if (part !== undefined) effort += this.take(node);
        continue;
      }
      const halves = (node.cells[part] as Cell).split();
      const a = this.bound(replaced(node.cells, part, halves[0]));
      const b = this.bound(replaced(node.cells, part, halves[1]));
      const swap = a && b && (a.first < b.first || (a.first === b.first && a.second <= b.second));
      if (swap) open.push(b, a);
      else {
        if (a) open.push(a);
        if (b) open.push(b);
      }
    }
    return true;
  }

  /** The widest cell that bears on the error, or else any that holds a choice; −1 at a single train. */
  private partToSplit({ cells, active }: Node): number {
    let best = -1;
    let most = 0;
    for (let part = 0; part < cells.length; part++) {
      const { count, width } = cells[part] as Cell;
      const urge = count < 2 ? 0 : active & (1 << part) && width > 1 ? width : 1 - 1 / count;
      if (urge > most) {
        best = part;
        most = urge;
      }
    }
    return best;
  }

  /** The box with its bounds, unless they rule it out. */
  private bound(cells: readonly Cell[]): Node | undefined {
    const node = this.bounds(cells);
    if (!node) this.quest.covered += volumeOf(cells);
    return node || undefined;
  }

  private bounds(cells: readonly Cell[]): Node | false {
    const { box, quest, targets, worst, masks } = this;
    const { polynomials } = this.problem;
    const { rank = 'error', tolerance } = this.options;
    const reach = Math.min(this.band[1], rank === 'error' ? quest.first : Infinity) + TIE;
    box.cover(cells);
    let error = 0;
    let leading = 0;
    for (let gear = 0; gear < targets.length; gear++) {
      const least = box.leastError(
        (polynomials[gear] as GearPolynomials).reduced,
        targets[gear] as number,
      );
      if (Number.isNaN(least)) return quest.reject('target');
      if (least > reach)
        return tolerance !== undefined && !quest.kept.length && quest.reject('tolerance');
      if (least > error) {
        error = least;
        leading = gear;
      }
      worst[gear] = box.worstError;
    }
    let active = 0;
    let most = 0;
    for (let gear = 0; gear < targets.length; gear++) {
      if ((worst[gear] as number) > error) active |= masks[gear] as number;
      most = Math.max(most, worst[gear] as number);
    }
    if (most <= this.band[0] + TIE) return false;
    // In a tie only size is left to tell, and it is sharp only once the leading gear is settled.
    if (rank === 'error' && error >= quest.first - TIE && (worst[leading] as number) > error)
      active = masks[leading] as number;
    let size = 0;
    for (const cell of cells) size += cell.size;
    const efficiency = this.vetting ? this.constrained(cells) : 1;
    if (efficiency === false) return false;
    const first = rank === 'error' ? error : rank === 'size' ? size : -efficiency;
    const second = rank === 'size' ? error : size;
    return quest.admits(first, second) && { cells, error, size, first, second, active };
  }

  /** The most efficient that the box can be, unless a constraint rules it out. */
  private constrained(cells: readonly Cell[]): number | false {
    const { box, losses, quest } = this;
    const { polynomials } = this.problem;
    const { maxPlanetSpeed, minEfficiency, backDrivable, rank } = this.options;
    const tooFast = ({ whole }: GearPolynomials): boolean =>
      cells.some(
        ({ low, stock }, part) =>
          box.leastRolling(whole, part) * at(low, stock.quotients + 1) * (1 - SLACK) >
          (maxPlanetSpeed ?? 0),
      );
    if (maxPlanetSpeed !== undefined && polynomials.some(tooFast))
      return quest.reject('maxPlanetSpeed');
    if (!losses) return 1;
    const efficiency =
      (minEfficiency ?? rank === 'efficiency')
        ? Math.min(...polynomials.map((gear) => losses.most(gear, false)))
        : 1;
    if (efficiency + SLACK < (minEfficiency ?? 0)) return quest.reject('minEfficiency');
    const wrong = (gear: GearPolynomials): boolean =>
      backDrivable ? losses.most(gear, true) === 0 : !losses.mayLock(gear);
    return backDrivable !== undefined && polynomials.some(wrong)
      ? quest.reject('backDrivable')
      : efficiency;
  }

  /** Keeps a single train if it is a design, and returns the effort that this took. */
  private take({ cells, size, first, second }: Node): number {
    const { box, problem, quest } = this;
    box.cover(cells);
    if (
      problem.polynomials.some(
        ({ reduced }) => box.vanishes(reduced.input) || box.vanishes(reduced.output),
      )
    )
      return 10;
    const candidate = { problem, size, teeth: cells.map((cell) => cell.teeth()) };
    const train = this.vetting ? vetted(candidate, quest) : undefined;
    if (train === false) return 2000;
    const efficiency =
      train &&
      this.options.rank === 'efficiency' &&
      Math.min(...problem.gears.map((gear) => efficiencyIn(train, gear, quest)));
    const rank = typeof efficiency === 'number' ? -efficiency : first;
    if (quest.admits(rank, second)) quest.keep(rank, second, { ...candidate, train });
    return train ? 2000 : 10;
  }
}
