"""Makes the file beside it, laid out as MATLAB's -v7.3 does. Needs h5py; the tests do not run it."""

import h5py
import numpy as np

IDS = ["007", "007", "7"]
ANGLES = {
    "azi_target": [-45, 90, 180],
    "ele_target": [30, 0, 60],
    "azi_response": [-50.5, 80, 170.5],
    "ele_response": [20.25, -5, 45],
}


def marked(node, kind):
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def put(group, name, value):
    if isinstance(value, str):
        return marked(group.create_dataset(name, data=[[ord(c)] for c in value], dtype="u2"), "char")
    return marked(group.create_dataset(name, data=np.atleast_2d(value), dtype="f8"), "double")


def put_references(group, name, values):
    targets = group.file.require_group("#refs#")
    references = [put(targets, str(len(targets)), value).ref for value in values]
    return group.create_dataset(name, data=[references], dtype=h5py.ref_dtype)


with h5py.File("version-7.3.mat", "w", userblock_size=512) as out:
    columns = marked(out.create_group("columns"), "struct")
    rows = marked(out.create_group("rows"), "struct")
    marked(put_references(columns, "participant", IDS), "cell")
    put_references(rows, "participant", IDS)
    for column, angles in ANGLES.items():
        put(columns, column, angles)
        put_references(rows, column, angles)
    named = marked(out.create_group("named"), "struct")
    marked(put(named, "participant", [0] * 6), "string")
    for column, angles in ANGLES.items():
        put(named, column, angles)

with open("version-7.3.mat", "r+b") as header:
    header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
