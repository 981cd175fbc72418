// The chain editor. Its rows are written out as a chain file, which the server solves.

import { el, fill, notify, save } from "./dom.js";
import { FormView } from "./form-view.js";
import { askJson } from "./server.js";
import { say } from "./words.js";

const DIRECTIONS = ["increasing", "decreasing"];
const ROW_FIELDS = ["link", "way", "size"];
const OPTIONS = ["required", "method", "allocate", "compensator", "risk_percent", "groups"];
const NUMBERS = ["risk_percent", "groups"];
const FIRST_CHAIN =
  "link=A1&way=increasing&size=60H11&link=A2&way=decreasing&size=20h10&" +
  "link=A3&way=decreasing&size=39h10&required=1 %2B0.4/0";

export class ChainView extends FormView {
  pauseMs = 300;
  // What the rows last put into the text; a text that differs is the user's, and is kept.
  #written = "";

  constructor(section) {
    super(section);
    this.rows = section.querySelector(".rows");
    const picker = this.form.querySelector("[type=file]");
    const on = (action, act) =>
      this.form.querySelector(`[data-action=${action}]`).addEventListener("click", act);
    on("add", () => this.#addRow());
    on("open", () => picker.click());
    on("save", () => save(new Blob([this.#text()]), "chain.yaml"));
    picker.addEventListener("change", () => this.#open(picker));
  }

  fields() {
    const isKept = ([name, value]) =>
      typeof value === "string" && (value !== "" || ROW_FIELDS.includes(name));
    return new URLSearchParams([...new FormData(this.form)].filter(isKept));
  }

  restore(given) {
    const fields = given.has("link") || given.has("text") ? given : new URLSearchParams(FIRST_CHAIN);
    fill(this.rows);
    super.restore(fields);
    const [names, ways, sizes] = ROW_FIELDS.map((name) => fields.getAll(name));
    fill(this.rows, names.map((name, index) => this.#row(name, ways[index], sizes[index])));
    this.#copyToText();
  }

  changed() {
    super.changed();
    this.#copyToText();
  }

  isComplete() {
    return this.#isText() ? Boolean(this.#text().trim()) : this.#links().length > 0;
  }

  ask(signal) {
    const headers = { "Content-Type": "application/json" };
    const body = JSON.stringify({ text: this.#text() });
    return askJson("page/answer/chain", { method: "POST", headers, body, signal });
  }

  complaint({ line, message }) {
    return line && this.#isText() ? `${say("line")} ${line}: ${message}` : message;
  }

  #isText() {
    return this.form.elements.as.value === "text";
  }

  #text() {
    return this.#isText() ? this.form.elements.text.value : this.#file();
  }

  #copyToText() {
    const area = this.form.elements.text;
    if (!this.#isText() && ["", this.#written].includes(area.value)) {
      area.value = this.#written = this.#file();
    }
  }

  #links() {
    const values = (row) => [...row.querySelectorAll("[name]")].map((each) => each.value.trim());
    return [...this.rows.children].map(values).filter(([name, , size]) => name || size);
  }

  #file() {
    const lines = ["normcheck: 1", "kind: chain"];
    for (const direction of DIRECTIONS) {
      const links = this.#links().filter(([, way]) => way === direction);
      if (links.length) lines.push(`${direction}:`);
      lines.push(...links.map(([name, , size]) => `  ${scalar(name)}: ${scalar(size)}`));
    }
    for (const name of OPTIONS) {
      const control = this.form.elements.namedItem(name);
      const value = control.closest("label").hidden ? "" : control.value.trim();
      const isNumber = NUMBERS.includes(name) && /^\d+([.,]\d+)?$/.test(value);
      if (value) lines.push(`${name}: ${isNumber ? value.replace(",", ".") : scalar(value)}`);
    }
    return `${lines.join("\n")}\n`;
  }

  #row(name, way, size = "") {
    const remove = () => {
      const next = row.nextElementSibling?.querySelector("input") ?? this.rows.nextElementSibling;
      row.remove();
      next.focus();
      this.changed();
    };
    const option = (value) => el("option", { value, selected: value === way }, say(value));
    const field = (name, word) => ({ name, "aria-label": say(word), autocomplete: "off" });
    const row = el(
      "div",
      { class: "link" },
      el("input", { ...field("link", "link"), value: name, spellcheck: "false" }),
      el("select", field("way", "direction"), DIRECTIONS.map(option)),
      el("input", { ...field("size", "linkSize"), value: size, spellcheck: "false" }),
      el("button", { type: "button", "aria-label": say("removeLink"), click: remove }, "×"),
    );
    return row;
  }

  #addRow() {
    const taken = new Set(this.fields().getAll("link"));
    let number = 1;
    while (taken.has(`A${number}`)) number += 1;
    this.rows.appendChild(this.#row(`A${number}`, "decreasing")).querySelector("[name=size]").focus();
  }

  async #open(picker) {
    const [file] = picker.files;
    if (!file) return;
    try {
      const text = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
      this.form.elements.text.value = text;
      this.form.elements.as.value = "text";
      this.changed();
    } catch {
      notify(say("notUtf8"));
    }
    picker.value = "";
  }
}

/** A JSON string is a YAML string too; plain words need no quotes. */
function scalar(text) {
  const isPlain = /^\p{L}[\p{L}\d-]*$/u.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}
