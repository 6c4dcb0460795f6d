import os

# Before NumPy loads: BLAS threads only slow these small matrices down when tests run in parallel.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
