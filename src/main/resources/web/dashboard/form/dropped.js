/**
 * A file that the user offered.
 *
 * @typedef {object} Offered
 * @property {File} file
 * @property {string} place its path from the dropped folder on
 * @property {boolean} searched whether it was found in a folder
 */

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
    onDrop(entries.length ? (await Promise.all(entries.map(walk))).flat() : picked(event.dataTransfer.files));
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
 * Whether a file in a folder is worth sending. Hidden files include the `._name.sofa` that macOS leaves on shared disks.
 *
 * @param {Offered} offered
 * @param {string | undefined} kind
 */
export function looksLike({ file }, kind) {
  const ending = kind === "hrtf" ? /\.sofa$/i : kind === "audio" ? /\.wav$/i : /\.(csv|tsv|xlsx)$/i;
  return ending.test(file.name) && !/^(\.|~\$)/.test(file.name);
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
