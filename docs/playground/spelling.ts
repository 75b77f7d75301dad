import type { Fraction } from '@gears/epicyclic';

/** An exact ratio, with its decimal unless it is whole. */
export function spellRatio(ratio: Fraction): string {
  return ratio.toFraction() + (ratio.d === 1n ? '' : ` ≈ ${ratio.valueOf().toPrecision(5)}`);
}

/** An efficiency in per cent. */
export function spellEfficiency({
  value,
  selfLocking,
}: {
  value: number;
  selfLocking?: boolean;
}): string {
  return selfLocking ? 'self-locking' : `${(100 * value).toFixed(2)} %`;
}
