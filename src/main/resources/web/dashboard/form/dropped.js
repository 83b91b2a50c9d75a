import { complain } from "../widgets/toast.js";

/**
 * A file that the user offered.
 *
 * @typedef {object} Offered
 * @property {File} file
 * @property {string} place its path from the dropped folder on
 * @property {boolean} searched whether it was found in a folder
 */

/** @type {Offered[]} */
let waiting = [];
/** @type {((files: Offered[]) => void)[]} the forms in view, the topmost last */
let receivers = [];

/**
 * Files dropped anywhere on the dashboard go to the form in view, or else to an empty one for a new run.
 *
 * @param {Offered[]} files
 */
export function dropAnywhere(files) {
  const receive = receivers.at(-1);
  if (document.querySelector("dialog:not(:has(.drop))"))
    return complain("Close the dialog, then drop the files again.");
  if (receive) return receive(files);
  waiting = files;
  location.hash = "#/new";
}

/**
 * Gives dropped files to a form for as long as it is shown.
 *
 * @param {AbortSignal} signal
 * @param {(files: Offered[]) => void} take
 */
export function takeDrops(signal, take) {
  if (signal.aborted) return;
  receivers.push(take);
  signal.addEventListener("abort", () => (receivers = receivers.filter((other) => other !== take)));
  if (waiting.length) take(waiting.splice(0));
}

/**
 * Lets files and folders be dropped on an element.
 *
 * @param {HTMLElement} target
 * @param {(files: Offered[]) => void} onDrop
 */
export function acceptDrops(target, onDrop) {
  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    target.classList.add("dragging");
  });
  target.addEventListener("dragleave", () => target.classList.remove("dragging"));
  target.addEventListener("drop", async (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    document.querySelectorAll(".dragging").forEach((element) => element.classList.remove("dragging"));
    const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const listed = picked(event.dataTransfer.files);
    await Promise.all(entries.map(walk)).then((found) => onDrop(entries.length ? found.flat() : listed), complain);
  });
}

/**
 * The files of a file chooser.
 *
 * @param {FileList | null} files
 * @returns {Offered[]}
 */
export function picked(files) {
  return [...(files ?? [])].map((file) => offer(file, file.webkitRelativePath || file.name));
}

/**
 * Hidden files include the `._name.sofa` that macOS leaves on shared disks.
 *
 * @param {Offered} offered
 */
export function isHidden({ file, searched }) {
  return searched && /^(\.|~\$)/.test(file.name);
}

/**
 * Whether a file in a folder is worth sending.
 *
 * @param {Offered} offered
 * @param {string | undefined} kind
 */
export function looksLike({ file }, kind) {
  const ending = kind === "hrtf" ? /\.sofa$/i : kind === "audio" ? /\.wav$/i : /\.(csv|tsv|xlsx)$/i;
  return ending.test(file.name);
}

/**
 * @param {File} file
 * @param {string} place
 */
function offer(file, place) {
  return { file, place, searched: place.includes("/") };
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Offered[]>}
 */
async function walk(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [offer(file, entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  // A reader gives a large folder in batches.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(walk))));
  }
}
