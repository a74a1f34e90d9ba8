// Building and updating elements. Text only ever becomes text nodes.

/** @typedef {{ element: HTMLElement, update: () => void }} View */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} [attributes]
 * @param {...(Node | string | false | undefined)} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * Leaves unchanged text alone, so that it stays selected and is not announced again.
 *
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * A view that is made of others.
 *
 * @param {HTMLElement} element
 * @param {View[]} views
 * @returns {View}
 */
export function group(element, views) {
  element.append(...views.map((view) => view.element));
  return { element, update: () => views.forEach((view) => view.update()) };
}

/**
 * A view of a list that changes. An item keeps its element, and so its focus, while its key lasts.
 *
 * @template Item
 * @param {HTMLElement} element
 * @param {() => { key: unknown, item: Item }[]} items
 * @param {(item: Item) => View} build
 * @returns {View}
 */
export function keyed(element, items, build) {
  /** @type {Map<unknown, View>} */
  let views = new Map();
  const update = () => {
    const before = views;
    views = new Map(items().map(({ key, item }) => [key, before.get(key) ?? build(item)]));
    before.forEach((view, key) => views.has(key) || view.element.remove());
    let next = element.firstChild;
    for (const view of views.values()) {
      if (view.element === next) {
        next = next.nextSibling;
      } else {
        element.insertBefore(view.element, next);
      }
      view.update();
    }
  };
  return { element, update };
}

/**
 * @param {HTMLElement} element
 * @returns {View}
 */
export function still(element) {
  return { element, update() {} };
}
