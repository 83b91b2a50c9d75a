/** @import { StoredFile } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
import { h } from "../../page/element.js";
import { call, get, url } from "../client/api.js";
import { ask } from "../widgets/dialog.js";
import { grid } from "../widgets/grid.js";
import { heading } from "../widgets/status.js";
import { counted } from "../widgets/words.js";

const KINDS = new Map([
  ["hrtf", "HRTF"],
  ["trials", "trial table"],
  ["audio", "sound"],
]);
const MOST_LINKS = 3;

/** @type {Page} */
export async function filesPage() {
  const clear = h("button", { class: "danger", onclick: () => erase(unused) }, "Delete all unused");
  const list = grid({
    name: "files",
    title: "Uploaded files",
    noun: "file",
    key: (/** @type {StoredFile} */ file) => file.id,
  });
  /** @type {StoredFile[]} */
  let unused = [];
  /** @type {GridColumn<StoredFile>[]} */
  const columns = [
    { name: "name", heading: "File", text: (file) => file.name },
    {
      name: "kind",
      heading: "Kind",
      text: (file) => (KINDS.get(file.kind) ?? file.kind) + (file.damaged ? ", damaged" : ""),
    },
    {
      name: "bytes",
      heading: "Size",
      numeric: true,
      text: (file) => d3.format(".3~s")(file.bytes) + "B",
      value: (file) => file.bytes,
    },
    {
      name: "used_by",
      heading: "Used by",
      width: 44,
      text: (file) => file.used_by.join(" ") || "nothing",
      render: users,
    },
    {
      name: "controls",
      heading: "",
      width: 9,
      text: (file) => String(file.used_by.length),
      render: (file) =>
        file.used_by.length === 0 &&
        h(
          "button",
          { class: "small danger", "aria-label": `Delete ${file.name}`, onclick: () => erase([file]) },
          "Delete",
        ),
    },
  ];

  async function refresh() {
    /** @type {StoredFile[]} */
    const files = await get("files");
    unused = files.filter((file) => file.used_by.length === 0);
    clear.disabled = unused.length === 0;
    list.show(columns, files);
  }

  /** @param {StoredFile[]} files */
  function erase(files) {
    const left = [...files];
    return ask({
      title: `Delete ${files.length === 1 ? files[0].name : counted(files.length, "file")}?`,
      content: ["The server's copy is erased. Your own is not touched."],
      confirm: files.length === 1 ? "Delete file" : "Delete files",
      async action() {
        try {
          for (; left.length > 0; left.shift()) await call("DELETE", url`files/${left[0].id}`);
        } finally {
          await refresh();
        }
      },
    });
  }

  await refresh();
  const top = heading(
    "Files",
    "What has been uploaded. A file stays for as long as a run or an experiment uses it.",
    clear,
  );
  return { title: "Files", content: [top, list.element] };
}

/** @param {StoredFile} file */
function users({ used_by }) {
  const link = (/** @type {string} */ id) =>
    h("a", { href: `#/${id.startsWith("e") ? "experiments" : "runs"}/` + url`${id}` }, id);
  const more = used_by.length > MOST_LINKS ? `and ${used_by.length - MOST_LINKS} more` : "";
  return used_by.length ? [...used_by.slice(0, MOST_LINKS).flatMap((id) => [link(id), " "]), more] : "nothing";
}
