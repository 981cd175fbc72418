// A form that asks an operation. Its fields keep short names, which are in copied links.

import { FormView } from "./form-view.js";
import { askJson } from "./server.js";

/** For each view: the operation's route and its arguments, from the form's fields. */
export const OPERATIONS = {
  find: ({ what = "fit", size, of, least, most, text }) =>
    ({
      fit: ["find/fit", { nominal_mm: size, of, min_um: least, max_um: most }],
      class: ["find/class", { text }],
      size: ["find/size", { value: size }],
    })[what],
  gauges: ({ text, side, go, no_go }) => ["gauge", { text, side, go_mm: go, no_go_mm: no_go }],
  standards: ({ words }) => ["standards", { words, limit: 100 }],
};

export class OperationView extends FormView {
  ask(signal) {
    const [route, given] = OPERATIONS[this.section.id](Object.fromEntries(this.fields()));
    const query = Object.entries(given).filter(([, value]) => String(value ?? "").trim());
    return askJson(`page/answer/${route}`, { query, signal });
  }
}
