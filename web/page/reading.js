// Markdown as elements. Any markup in it stays text, and no picture is fetched.
/** @import {Token, Tokens} from "marked" */
/** @import {Child} from "./dom.js" */
import { Lexer } from "marked";
import { make, table } from "./dom.js";

/**
 * @typedef {object} Hooks
 * @property {(href: string) => (() => void) | null} follow What a link within the project does.
 * @property {(line: string) => Child[] | null} command A line of a shell block; null leaves it out.
 */

/** @param {string} heading */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/**
 * @param {Tokens.Generic} token
 * @param {Hooks} hooks
 * @returns {Child}
 */
function elementOf(token, hooks) {
  /** @type {(tokens?: Token[]) => Child[]} */
  const inside = (tokens = token.tokens ?? []) => tokens.map((each) => elementOf(each, hooks));
  switch (token.type) {
    case "heading": {
      const heading = make(token.depth === 1 ? "h2" : "h3", {}, ...inside());
      heading.dataset.anchor = anchorOf(token.text);
      return heading;
    }
    case "paragraph":
      return token.tokens?.every(({ type }) => type === "image")
        ? null
        : make("p", {}, ...inside());
    case "strong":
    case "em":
    case "del":
    case "blockquote":
      return make(token.type, {}, ...inside());
    case "br":
    case "hr":
      return make(token.type, {});
    case "codespan":
      return make("code", {}, token.text);
    case "code":
      return token.lang === "sh"
        ? commandsOf(token.text, hooks)
        : make("pre", { tabIndex: 0 }, token.text);
    case "list":
      return make(
        token.ordered ? "ol" : "ul",
        {},
        ...token.items.map((/** @type {Tokens.ListItem} */ item) =>
          make("li", {}, ...inside(item.tokens)),
        ),
      );
    case "table": {
      const cells = (/** @type {Tokens.TableCell[]} */ row) =>
        row.map(({ tokens }) => make("span", {}, ...inside(tokens)));
      return table("l".repeat(token.header.length), cells(token.header), token.rows.map(cells));
    }
    case "link":
      return linkOf(token.href, inside(), hooks);
    case "space":
    case "def":
      return null;
    default:
      return token.tokens ? make("span", {}, ...inside()) : (token.text ?? token.raw);
  }
}

/**
 * @param {string} href
 * @param {Child[]} content
 * @param {Hooks} hooks
 */
function linkOf(href, content, hooks) {
  if (/^https?:\/\//.test(href))
    return make("a", { href, target: "_blank", rel: "noreferrer" }, ...content);
  const follow = hooks.follow(href);
  if (!follow) return make("span", {}, ...content);
  const onclick = (/** @type {Event} */ event) => {
    event.preventDefault();
    follow();
  };
  return make("a", { href: "#", onclick }, ...content);
}

/**
 * @param {string} text
 * @param {Hooks} hooks
 */
function commandsOf(text, hooks) {
  const rows = text.split("\n").map((line) => {
    const buttons = hooks.command(line);
    return (
      buttons &&
      make("div", {}, make("code", {}, line.replace(/\s+# exit code \d$/, "")), ...buttons)
    );
  });
  return make("div", { className: "commands" }, ...rows);
}

/**
 * @param {string} markdown
 * @param {Hooks} hooks
 */
export function elementsOf(markdown, hooks) {
  return Lexer.lex(markdown).map((token) => elementOf(token, hooks));
}
