// Making elements. Text is only ever set as text, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Element} parent
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Name]>>} properties
 * @returns {HTMLElementTagNameMap[Name]}
 */
export function tag(name, parent, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(name), properties));
}

/**
 * @template {keyof SVGElementTagNameMap} Name
 * @param {Name} name
 * @param {Element} parent
 * @param {Record<string, string | number>} attributes
 */
export function shape(name, parent, attributes = {}) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  if (name === "svg") made.setAttribute("translate", "no"); // a node called "a" is no article
  setAttributes(made, attributes);
  return parent.appendChild(made);
}

/**
 * Only what differs is set, since every write makes the browser work.
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Replace a caption with a headline in bold, and the rest.
 * @param {Element} caption
 * @param {string} headline
 * @param {string} rest
 */
export function say(caption, headline, rest = "") {
  caption.replaceChildren();
  tag("b", caption, { textContent: headline });
  caption.append(` ${rest}`);
}
