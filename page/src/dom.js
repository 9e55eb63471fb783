// Builds elements. Text only ever becomes a text node, so nothing in a game can become markup.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== null && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, children);
  return element;
}

/**
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, children) {
  element.replaceChildren();
  for (const child of children) if (child) element.append(child);
}

/**
 * Like `fill`, but it keeps what has not changed, which the browser then need not lay out again.
 * @param {Element} element
 * @param {Child[]} children
 */
export function renew(element, children) {
  const wanted = children.flatMap((child) => (!child ? [] : [typeof child === "string" ? new Text(child) : child]));
  const present = [...element.childNodes];
  present.slice(wanted.length).forEach((old) => old.remove());
  wanted.forEach((fresh, at) => {
    const old = present.at(at);
    if (!old) return element.append(fresh);
    if (old.isEqualNode(fresh)) return;
    // What takes the focus stands for one card, so it is never turned into another.
    const isFrame = old instanceof Element && !old.hasAttribute("tabindex");
    if (isFrame && old.cloneNode().isEqualNode(fresh.cloneNode())) renew(old, [...fresh.childNodes]);
    else old.replaceWith(fresh);
  });
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes | string} attributes Or only its classes.
 * @param {Child[]} children
 */
export function html(tag, attributes, ...children) {
  const named = typeof attributes === "string" ? { class: attributes || null } : attributes;
  return furnish(document.createElement(tag), named, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * The content security policy forbids `style` attributes, but not this.
 * @template {HTMLElement} E
 * @param {E} element
 * @param {Record<string, string>} properties
 */
export function styled(element, properties) {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  return element;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * The nearest element around an event's target that fits a selector.
 * @param {Event} event
 * @param {string} selector
 */
export function around(event, selector) {
  const found = event.target instanceof Element && event.target.closest(selector);
  return found instanceof HTMLElement ? found : null;
}

/** @param {(string | false | null | undefined)[]} names */
export const classes = (...names) => names.filter(Boolean).join(" ");

/** @param {number} share */
export const percent = (share) => `${Math.round(share * 100)}%`;

/**
 * A share as a CSS length.
 * @param {number} share
 */
export const extent = (share) => `${(share * 100).toFixed(3)}%`;

/** @param {number} value */
export function signed(value, places = 0) {
  const digits = Math.abs(value).toFixed(places);
  return Number(digits) === 0 ? digits : (value < 0 ? "−" : "+") + digits;
}

/** @param {number} change */
export const direction = (change) => (change > 0 ? "up" : change < 0 ? "down" : "level");

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * Puts together the items that have the same key, in order of first appearance.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} keyOf
 */
export function alike(items, keyOf) {
  /** @type {Map<unknown, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

export function offerThemes() {
  byId("theme").addEventListener("click", () => {
    const root = document.documentElement;
    const isDark = root.dataset.theme
      ? root.dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = isDark ? "light" : "dark";
  });
}
