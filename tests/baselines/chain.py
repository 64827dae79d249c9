"""SciPy's time on a PRISM chain: chain.py FILE.tra TIME CAP. A negative time asks for the long run."""

import multiprocessing
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse import linalg


def solve(generator, start, horizon, report):
    began = time.perf_counter()
    if horizon < 0:
        others = np.arange(generator.shape[0]) != start
        linalg.spsolve(generator[others][:, others], -generator[others][:, start])
    else:
        linalg.expm_multiply(generator * horizon, np.eye(1, generator.shape[0], start)[0])
    report.value = time.perf_counter() - began


def main(path, horizon, cap):
    with open(path, encoding="utf-8") as lines:
        while next(lines).startswith("#"):
            pass
        arcs = np.loadtxt(lines, usecols=(0, 1, 2))
    rates = sparse.csc_matrix((arcs[:, 2], (arcs[:, 1].astype(int), arcs[:, 0].astype(int))))
    generator = (rates - sparse.diags(np.asarray(rates.sum(axis=0)).ravel())).tocsc()
    with open(path[:-3] + "lab", encoding="utf-8") as labels:
        start = next(int(line.split(":")[0]) for line in labels if ":" in line and line[0] != "#" and "0" in line.split()[1:])
    report = multiprocessing.Value("d", -1)
    worker = multiprocessing.Process(target=solve, args=(generator, start, horizon, report))
    worker.start()
    worker.join(cap)
    failed = worker.exitcode is not None
    worker.kill()
    print(f"{report.value:.2f} s" if report.value >= 0 else "failed" if failed else f"over {cap:.0f} s")


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]))
