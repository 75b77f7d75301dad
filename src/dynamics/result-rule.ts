import { isRecord, rule, type Schema } from '../model/validation.js';

/** The rule for an argument that must be a simulation, which the message calls `what`. */
export function simulationRule(what = 'the result of simulate'): Schema {
  return rule(what, (value) => isRecord(value) && ArrayBuffer.isView(value.time) && value.linear);
}
