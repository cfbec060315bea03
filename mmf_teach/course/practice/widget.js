// A menu of kinds and a button for the next problem, above the form of the problem on show.

/** @import { Context } from "../../stage/js/types" */
import { render as renderForm } from "../../authoring/js/widget.js";
import { tag } from "../../stage/js/dom.js";
import { keepKeys } from "../../stage/js/keys.js";
import { advice, showAdvice } from "../../stage/js/waiting.js";

/** @param {Context} context */
export function render(context) {
  const { model, el, signal } = context;
  el.classList.add("mmf-toy", "mmf-practice");
  const bar = tag("div", el, { className: "bar" });
  const menu = tag("select", tag("label", bar, { textContent: "Kind " }), { ariaLabel: "Kind" });
  for (const [kind, title] of Object.entries(model.get("menu"))) menu.add(new Option(title, kind));
  const next = tag("button", bar, { type: "button", textContent: "Next problem" });
  const note = tag("span", bar, { className: "call", ariaLive: "polite" });
  const place = tag("div", el, { className: "mmf-exercise" });

  let timer = 0;
  /** @param {number} since */
  const wait = (since) => {
    showAdvice(note, advice(model, since) || "Making a problem…");
    if (!signal.aborted) timer = setTimeout(wait, 1000, since);
  };
  const ask = () => {
    model.set("request", { kind: menu.value, count: (model.get("request").count ?? 0) + 1 });
    if (!model.isGone()) model.save_changes();
    clearTimeout(timer);
    wait(Date.now());
  };
  menu.onchange = ask;
  next.onclick = ask;

  let shown = new AbortController();
  const show = () => {
    const { kind, call, count } = model.get("form");
    if (count !== (model.get("request").count ?? 0) && place.firstChild) return; // another is due
    clearTimeout(timer);
    shown.abort();
    shown = new AbortController();
    menu.value = kind;
    note.textContent = call;
    place.replaceChildren();
    renderForm({
      ...context,
      el: tag("div", place),
      signal: AbortSignal.any([signal, shown.signal]),
    });
  };
  show();
  model.on("change:form", show);
  keepKeys(() => bar, signal);
}
