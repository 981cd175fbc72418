// A view that is a form: its fields are in the address, and its answer follows them as one types.

import { addressOf, replaceAddress } from "./address.js";
import { el, fill, speak } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import * as parts from "./parts.js";
import { askJson } from "./server.js";
import { say } from "./words.js";

export class FormView {
  pauseMs = 90;
  #timer;
  #request;

  constructor(section) {
    this.section = section;
    this.form = section.querySelector("form");
    this.answer = section.querySelector(".answer");
    this.form.addEventListener("input", () => this.changed());
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      // Enter makes a step that the Back button returns to.
      history.pushState(null, "", addressOf(this.section.id, this.fields()));
      this.#update();
    });
  }

  fields() {
    return new URLSearchParams([...new FormData(this.form)].filter(([, value]) => value !== ""));
  }

  show(fields) {
    this.restore(fields);
    this.#showWhatApplies();
    const examples = (EXAMPLES[this.section.id] ?? []).map((group) => this.#examples(group));
    if (examples.length) fill(this.section.querySelector(".intro"), examples);
    return this.#update();
  }

  restore(fields) {
    this.form.reset();
    for (const [name, value] of fields) {
      const control = this.form.elements.namedItem(name);
      if (control) control.value = value;
    }
  }

  changed() {
    this.#showWhatApplies();
    this.#request?.abort();
    this.answer.setAttribute("aria-busy", "true");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#update(), this.pauseMs);
  }

  isComplete() {
    return [...this.form.querySelectorAll("[required]:enabled")].every((each) => each.value.trim());
  }

  ask(signal) {
    return askJson(`page/${this.section.id}`, { query: this.fields(), signal });
  }

  complaint(error) {
    return error.message;
  }

  async #update() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    replaceAddress(this.section.id, this.fields());
    this.answer.setAttribute("aria-busy", "true");
    const wasOpen = Boolean(this.answer.querySelector("details[open]"));
    let content = [];
    try {
      if (this.isComplete()) content = parts.answer(await this.ask(signal));
    } catch (error) {
      content = parts.problem(this.complaint(error));
    }
    if (signal.aborted) return;
    fill(this.answer, content).removeAttribute("aria-busy");
    for (const details of this.answer.querySelectorAll("details")) details.open = wasOpen;
    const title = this.answer.querySelector("h2, h4")?.textContent;
    if (!this.section.hidden) document.title = `${title ?? say(this.section.id)} · normcheck`;
    speak(this.answer.querySelector("h2, h3, h4, p")?.textContent ?? "");
  }

  /** `data-when="a=1 2&b=3"` shows a field only while a is 1 or 2, and b is 3. */
  #showWhatApplies() {
    for (const holder of this.form.querySelectorAll("[data-when]")) {
      const conditions = [...new URLSearchParams(holder.dataset.when)];
      holder.hidden = !conditions.every(([name, values]) =>
        values.split(" ").includes(this.form.elements.namedItem(name).value),
      );
      (holder.querySelector(":scope > input, :scope > select") ?? holder).disabled = holder.hidden;
    }
  }

  #examples([word, ...examples]) {
    const view = this.section.id;
    const items = examples.map(([text, fields]) => ({ text, view, fields }));
    return parts.card({ title: say(word), parts: [{ type: "links", items }] });
  }
}
