// Making elements. A string among the children is always text, never markup.

import { byId } from "../../traces/viewer/canvas.js";

export { byId };

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...Child} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(children));
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}

/** @param {Child[]} children */
export function present(children) {
  return /** @type {(Node | string)[]} */ (children.filter(Boolean));
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 */
export function button(text, onclick, className = "") {
  return make("button", { type: "button", className, onclick }, text);
}

/**
 * @param {string} alignment An "l" or an "r" for each column.
 * @param {Child[]} header
 * @param {Child[][]} rows
 */
export function table(alignment, header, rows) {
  /** @type {(tag: "th" | "td", cells: Child[]) => Node} */
  const row = (tag, cells) =>
    make("tr", {}, ...cells.map((cell, i) => make(tag, { className: alignment[i] }, cell)));
  const whole = make(
    "table",
    {},
    make("thead", {}, row("th", header)),
    make("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
  return make("div", { className: "scrolls", tabIndex: 0 }, whole);
}

/**
 * A line under the header, until it is dismissed or the next one comes.
 * @param {...Child} message
 */
export function notify(...message) {
  const notice = make("p", { className: "notice" }, make("span", {}, ...message));
  notice.append(button("Dismiss", () => notice.remove(), "quiet"));
  byId("notices").replaceChildren(notice);
}

/**
 * @param {string} title
 * @param {Child[]} content
 * @param {string} [choice] The button that confirms.
 * @returns {Promise<boolean>} Whether that was pressed.
 */
export function converse(title, content, choice) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  const buttons = make(
    "div",
    { className: "buttons" },
    button(choice ? "Cancel" : "Close", () => dialog.close("")),
    choice && button(choice, () => dialog.close("yes"), "primary"),
  );
  dialog.replaceChildren(make("h2", { id: "dialog-title" }, title), ...present(content), buttons);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
