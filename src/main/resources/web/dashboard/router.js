import { fill, h } from "../page/element.js";
import { Problem } from "./client/api.js";
import { connection } from "./client/connection.js";

/**
 * @typedef {object} Visit
 * @property {Record<string, string>} params the path's `:name` parts
 * @property {AbortSignal} signal aborts when the user leaves the page
 */

/** @typedef {(visit: Visit) => Promise<{ title: string, content: Node[] }>} Page */

/**
 * A part of the dashboard.
 *
 * @typedef {object} Section
 * @property {string} label in the masthead
 * @property {Record<string, Page>} pages by path, as in `runs/:id`; the masthead links to the first
 */

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
let leaving = new AbortController();

/**
 * Shows the page that the address's fragment names, now and whenever it changes.
 *
 * @param {Section[]} sections
 */
export function startRouter(sections) {
  const links = sections.map(({ label, pages }) => h("a", { href: `#/${Object.keys(pages)[0]}` }, label));
  document.getElementById("sections")?.append(...links);
  addEventListener("hashchange", () => show(sections, links).then(() => main.focus({ preventScroll: true })));
  return show(sections, links);
}

/** The part of the fragment after `?`, which holds a page's sorting, filter and choices. */
export function query() {
  return new URLSearchParams(location.hash.split("?")[1]);
}

/**
 * Keeps a view's setting in the address, so that a link leads back to it.
 *
 * @param {string} name
 * @param {string} value empty for the default
 */
export function remember(name, value) {
  const settings = query();
  if (value) settings.set(name, value);
  else settings.delete(name);
  history.replaceState(history.state, "", (location.hash.split("?")[0] || "#/") + (String(settings) && `?${settings}`));
}

/**
 * @param {Section[]} sections
 * @param {HTMLElement[]} links
 */
async function show(sections, links) {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  let view;
  try {
    const { section, page, params } = find(sections);
    links.forEach((link, index) => (link.ariaCurrent = sections[index] === section ? "page" : null));
    view = await page({ params, signal });
  } catch (thrown) {
    if (!(thrown instanceof Problem)) throw thrown;
    connection.addEventListener("restored", () => show(sections, links), { signal });
    view = apology(thrown);
  }
  if (signal.aborted) return;
  document.title = `${view.title} · Earshot`;
  fill(main, view.content);
  scrollTo(0, 0);
}

/** @param {Section[]} sections */
function find(sections) {
  const parts = location.hash.replace(/^#\/?/, "").split("?")[0].split("/").map(decode);
  for (const section of sections) {
    for (const [path, page] of Object.entries(section.pages)) {
      const pattern = path.split("/");
      if (pattern.length === parts.length && pattern.every((part, i) => part.startsWith(":") || part === parts[i])) {
        return { section, page, params: Object.fromEntries(pattern.map((part, i) => [part.slice(1), parts[i]])) };
      }
    }
  }
  throw new Problem(404, "The dashboard has no page at this address.");
}

/** @param {string} part */
function decode(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** @param {Problem} problem */
function apology(problem) {
  const title = problem.status === 404 ? "Not found" : "This page cannot be shown";
  const back = h("a", { href: "#/" }, "All runs");
  return {
    title,
    content: [h("section", { class: "card empty" }, h("h1", {}, title), h("p", {}, problem.message), h("p", {}, back))],
  };
}
