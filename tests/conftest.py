import os

# Before NumPy loads: BLAS threads only slow these small matrices down when tests run in parallel.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A crash must not pass for a refusal, which has the same exit status.
os.environ["SARRUS_TRACEBACK"] = "1"
