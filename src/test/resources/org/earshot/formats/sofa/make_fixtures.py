"""Makes the HDF5 files beside it, which hold features that jHDF cannot write. Needs h5py; the tests do not run it.

Each holds the head of the test class SofaSketch, unless its name starts with "claims" or "partly".
"""

import h5py
import numpy as np

POSITIONS = [[0, 0, 1.5], [90, 0, 1.5], [180, 0, 1.5], [270, 0, 1.5], [45, 60, 1.5], [200, -40, 1.5]]
m, ear, t = np.ogrid[:6, :2, :8]
RESPONSES = (1 + m + 8 * ear) / (-2.0) ** t


def make(name, file=None, fill=None, **dataset):
    with h5py.File(name + ".sofa", "w", **({"libver": "latest"} if file is None else file)) as out:
        out.attrs["SOFAConventions"] = np.bytes_("SimpleFreeFieldHRIR")
        out["SourcePosition"] = np.array(POSITIONS, float)
        out["SourcePosition"].attrs["Type"] = "spherical"
        out["Data.SamplingRate"] = [48000.0]
        if fill:
            fill(out)
        else:
            out.create_dataset("Data.IR", **{"data": RESPONSES, "track_times": False, **dataset})


def partly(out):
    out.create_dataset("Data.IR", RESPONSES.shape, "f8", chunks=(2, 2, 8))[:4] = RESPONSES[:4]


def linked(out):
    out["Data.IR"] = h5py.ExternalLink("lzf.sofa", "Data.IR")


packed = {"chunks": (4, 1, 5), "compression": "gzip", "shuffle": True}
make("early-format", file={}, **packed)
make("big-endian-checksummed", data=RESPONSES.astype(">f4"), fletcher32=True, **packed)
make("user-block", file={"userblock_size": 512}, **packed)
make("growing", maxshape=(None, 2, 8), **packed)
make("lzf", compression="lzf")
make("checksummed", fletcher32=True)
make("growing-inside", maxshape=(6, 2, None), **packed)
make("szip", compression="szip")
make("linked", fill=linked)
make("partly-written", fill=partly)
make("claims-directions", data=None, shape=(10**9, 2, 512), dtype="f8", chunks=(1, 1, 8))
make("claims-samples", data=None, shape=(6, 2, 10**9), dtype="f8", chunks=(1, 1, 8))
make("claims-values", data=None, shape=(90000, 2, 60000), dtype="f8", chunks=(1, 1, 8))
make("claims-within-limits", data=None, shape=(90000, 2, 512), dtype="f8", chunks=(1, 1, 8))
