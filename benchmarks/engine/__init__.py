"""The engine beside the textbook model, `fifo` and networkx: `python -m benchmarks.engine`."""
