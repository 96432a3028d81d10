"""`python -m benchmarks.site [board] [load] [workers] [importing]`; with no name, all of them."""

import sys

from benchmarks.site import board, importing, load, workers

BENCHMARKS = {"board": board, "load": load, "workers": workers, "importing": importing}

for name in sys.argv[1:] or BENCHMARKS:
    if name not in BENCHMARKS:
        sys.exit(__doc__)
    print(f"\n{BENCHMARKS[name].__doc__}\n")
    BENCHMARKS[name].main()
