# The checkers, and what the tests use beside NumPy and pandas.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - setuptools>=77
  - numpy
  - pandas
  - ruff=0.16
  - mypy=1.20
  - pandas-stubs
  - types-setuptools
  - pytest
  - psutil
  - arviz
  - h5netcdf
  - h5py
  - netcdf4
  - nbclient
  - ipykernel
  - matplotlib-base
