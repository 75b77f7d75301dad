/*
 * A mode as flat tables, for the inner loop. With the coordinates x = [y | p] and B = [Z | W],
 *
 *     ω = B x,    ẏ = G τ − G J W ṗ,    λ = Wᵀ J B ẋ − Wᵀ τ.
 *
 * Only the few links that carry a torque enter the sums, so their cost does not grow with the train.
 */
import { read, vector } from '../math/floats.js';
import type { Joint } from './joints.js';
import type { Mode } from './mode.js';

/** The speeds, accelerations and lock torques of one mode. */
export class Response {
  private readonly free: number;
  private readonly width: number;
  /** B by link; then, for each of ẏ and λ, its row over τ; over ẋ; and the same without signs. */
  private readonly table: Float64Array;
  private readonly rows: number;
  private readonly stride: number;

  constructor(
    { locking: { z, w }, gain }: Mode,
    inertias: Float64Array,
    private readonly loaded: readonly number[],
  ) {
    const basis = [...z, ...w];
    const width = basis.length;
    this.free = z.length;
    this.width = width;
    this.rows = inertias.length * width;
    this.stride = loaded.length + 2 * width;
    const table = (this.table = vector(this.rows + width * this.stride));
    for (let c = 0, next = this.rows; c < width; c++, next += width) {
      const own = basis[c] as Float64Array;
      const row = gain[c] ?? own;
      for (let link = 0; link < own.length; link++) table[link * width + c] = read(own, link);
      for (const link of loaded) table[next++] = read(row, link);
      for (const column of basis) {
        let sum = 0;
        let size = 0;
        for (let link = 0; link < own.length; link++) {
          const term = read(row, link) * read(inertias, link) * read(column, link);
          sum += term;
          size += Math.abs(term);
        }
        table[next + width] = size;
        table[next++] = sum;
      }
    }
  }

  /** Writes B x for some links. Only the first `count` coordinates may be other than zero. */
  spread(x: Float64Array, count: number, links: readonly number[], values: Float64Array): void {
    const { table, width } = this;
    for (let i = 0; i < links.length; i++) {
      const link = links[i] as number;
      let sum = 0;
      for (let c = 0; c < count; c++) sum += read(x, c) * read(table, link * width + c);
      values[link] = sum;
    }
  }

  /** Writes ẏ to the start of ẋ, whose ṗ must be set as far as `count`. */
  accelerate(torque: Float64Array, rates: Float64Array, count: number): void {
    const { table, loaded, free, stride } = this;
    for (let c = 0, row = this.rows; c < free; c++, row += stride) {
      let sum = 0;
      for (let i = 0; i < loaded.length; i++)
        sum += read(table, row + i) * read(torque, loaded[i] as number);
      for (let k = free; k < count; k++)
        sum -= read(table, row + loaded.length + k) * read(rates, k);
      rates[c] = sum;
    }
  }

  /** Sets the torque and the burden of each lock. */
  react(torque: Float64Array, rates: Float64Array, count: number, locks: readonly Joint[]): void {
    const { table, loaded, width, stride } = this;
    for (let j = 0, row = this.rows + this.free * stride; j < locks.length; j++, row += stride) {
      let sum = 0;
      let burden = 0;
      for (let i = 0; i < loaded.length; i++) {
        const term = read(table, row + i) * read(torque, loaded[i] as number);
        sum -= term;
        burden += 2 * Math.abs(term);
      }
      for (let c = 0, next = row + loaded.length; c < count; c++, next++) {
        sum += read(table, next) * read(rates, c);
        burden += read(table, next + width) * Math.abs(read(rates, c));
      }
      const lock = locks[j] as Joint;
      lock.torque = sum;
      lock.burden = burden;
    }
  }
}
