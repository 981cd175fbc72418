// The one box, with keys for the signs that a keyboard lacks.

import { el, fill } from "./dom.js";
import { FormView } from "./form-view.js";
import { say } from "./words.js";

export class LookupView extends FormView {
  constructor(section, server) {
    super(section);
    this.server = server;
    this.signs = section.querySelector(".signs");
    // One stop for Tab; the arrows move along the keys.
    this.signs.addEventListener("keydown", ({ key, target }) => {
      if (key === "ArrowLeft") target.previousElementSibling?.focus();
      if (key === "ArrowRight") target.nextElementSibling?.focus();
    });
  }

  show(fields) {
    const key = ([sign, name], index) => {
      const named = { title: name, "aria-label": name, tabindex: index ? -1 : 0 };
      return el("button", { type: "button", ...named, click: () => this.#insert(sign) }, sign);
    };
    fill(this.signs, this.server.signs?.map(key));
    return super.show(fields);
  }

  async ask(signal) {
    const answer = await super.ask(signal);
    const step = (word, view, fields) => answer.about.push({ text: say(word), view, fields });
    if (answer.inFigures) step("findItsClass", "find", { what: "class", text: answer.inFigures });
    if (answer.withClass) step("gauges", "gauges", { text: answer.withClass });
    return answer;
  }

  #insert(sign) {
    const box = this.form.elements.text;
    box.setRangeText(sign, box.selectionStart, box.selectionEnd, "end");
    box.focus();
    this.changed();
  }
}
