// The frame: which view is shown, in which language, and the keys that work everywhere.

import { addressOf, readAddress, replaceAddress } from "./address.js";
import { ChainView } from "./chain-view.js";
import { CheckView } from "./check-view.js";
import { el, notify } from "./dom.js";
import { FormView } from "./form-view.js";
import { LookupView } from "./lookup-view.js";
import { OPERATIONS, OperationView } from "./operation-view.js";
import { askJson } from "./server.js";
import { recall, remember } from "./storage.js";
import { TablesView } from "./tables-view.js";
import { LANGUAGES, say, translate } from "./words.js";

const KINDS = { lookup: LookupView, check: CheckView, chain: ChainView, tables: TablesView };
const kindOf = (view) => KINDS[view] ?? (view in OPERATIONS ? OperationView : FormView);
const all = (selector) => [...document.querySelectorAll(selector)];
const server = {};
const views = new Map(
  all("main > section").map((each) => [each.id, new (kindOf(each.id))(each, server)]),
);
let current;
let loadedLanguage;

async function route() {
  const asked = readAddress();
  await useLanguage(asked.fields.get("lang"));
  if (readAddress().view !== asked.view) return; // a later call has taken over
  const name = views.has(asked.view) ? asked.view : "lookup";
  if (name !== asked.view) history.replaceState(null, "", addressOf(name));
  const view = views.get(name);
  for (const each of views.values()) each.section.hidden = each !== view;
  for (const link of all("nav a")) {
    // A view that was left is found again as it was; its own tab leads back to its start.
    const other = views.get(link.dataset.view);
    link.href = addressOf(link.dataset.view, other === view ? {} : other.fields());
    link.setAttribute("aria-current", other === view ? "page" : "false");
  }
  document.querySelector("nav [aria-current=page]").scrollIntoView({ block: "nearest" });
  document.title = `${say(name)} · normcheck`;
  const shown = view.show(asked.fields);
  if (view !== current && matchMedia("(pointer: fine)").matches) focusFirstField(view);
  current = view;
  await shown;
}

async function useLanguage(asked) {
  const chosen = [asked, recall("language")].find((each) => LANGUAGES.includes(each));
  const language = chosen ?? (navigator.language.startsWith("ru") ? "ru" : server.language ?? "en");
  if (language === loadedLanguage) return;
  translate(language);
  for (const button of all("[data-language]")) {
    button.setAttribute("aria-pressed", String(button.dataset.language === language));
  }
  try {
    Object.assign(server, await askJson("page/start"));
  } catch (error) {
    return notify(error.message);
  }
  loadedLanguage = language;
  document.getElementById("version").textContent = server.version;
  for (const select of all("[data-choices]")) offer(select, server.choices[select.dataset.choices]);
  await useLanguage(asked); // now that the server's own is known
}

function offer(select, choices) {
  for (const [value, label] of choices) {
    const known = [...select.options].find((option) => option.value === value);
    (known ?? select.appendChild(el("option", { value }))).textContent = label;
  }
}

function focusFirstField({ form }) {
  const fields = form.querySelectorAll("input:not([type=radio]), textarea, button.primary");
  const field = [...fields].find((each) => each.offsetParent);
  field?.focus({ preventScroll: true });
  return field;
}

async function copyLink() {
  replaceAddress(current.section.id, current.fields());
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(location.href);
  } else {
    // Served over plain HTTP, as in most plants, a page has only the older way.
    const field = document.body.appendChild(el("input", { class: "unseen", value: location.href }));
    field.select();
    document.execCommand("copy");
    field.remove();
  }
  notify(say("copied"));
}

for (const { section, form } of views.values()) {
  const button = (word, click) => el("button", { type: "button", "data-word": word, click });
  const share = section.id !== "check" && button("copyLink", copyLink);
  section.querySelector("header").append(el("div", { class: "buttons" }, share, button("print", () => print())));
  Object.assign(form, { autocomplete: "off", spellcheck: false, autocapitalize: "off", noValidate: true });
}

for (const button of all("[data-language]")) {
  button.addEventListener("click", () => {
    remember("language", button.dataset.language);
    const fields = current.fields();
    fields.set("lang", button.dataset.language);
    location.replace(`#/${current.section.id}?${fields}`);
  });
}

addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input, textarea, select");
  const digit = /^Digit([1-9])$/.exec(event.code)?.[1];
  // By its place as well, since the Russian layout has a full stop on that key.
  const isSlash = event.key === "/" || event.code === "Slash";
  if (event.ctrlKey || event.metaKey || document.querySelector("dialog[open]")) return;
  if (event.altKey && digit) all("nav a")[digit - 1]?.click();
  else if (isSlash && !isTyping && current) focusFirstField(current)?.select?.();
  else return;
  event.preventDefault();
});

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = all("details:not([open]):has(.working)");
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => openedForPrint.forEach((details) => (details.open = false)));

addEventListener("hashchange", route);
route();
