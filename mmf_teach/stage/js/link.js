// A notebook cannot fetch our files, so the modules arrive as text and are joined here.

/**
 * Import the last of `sources`. Each comes after those that it imports, and names them by place.
 * @param {string[]} sources
 */
export function link(sources) {
  /** @type {string[]} */
  const addresses = [];
  for (const source of sources) {
    const linked = source.replace(/from "module:(\d+)"/g, (_, i) => `from "${addresses[i]}"`);
    addresses.push(URL.createObjectURL(new Blob([linked], { type: "text/javascript" })));
  }
  return import(addresses[addresses.length - 1]);
}
