"""The example notebook."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

NOTEBOOK = Path(__file__).parents[3] / "examples/python/first_fit.ipynb"


def test_the_notebook_goes_from_files_to_a_figure(trials, hrtfs, tmp_path):
    trials[trials.participant == "P0043"].to_csv(tmp_path / "trials.csv", index=False)
    (tmp_path / "hrtfs").symlink_to(hrtfs)
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()

    shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/png" in one for one in shown)
    assert any(one.get("text/html", "").startswith("<iframe") for one in shown)
