"""Times whole processes, file to file: Obligor beside its Python peers, and by itself at start-up and at scale."""
from __future__ import annotations

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import inputs
import numpy as np
import pandas as pd

HERE = Path(__file__).resolve().parent
OBLIGOR = os.environ.get("OBLIGOR", str(HERE.parents[1] / "obligor"))


class Race(NamedTuple):
    rows: int
    target: int
    # Of a PD, relative. SciPy's GARCH stops sooner along the likelihood's ridge, and a PD's tail magnifies that.
    tolerance: float = 1e-4


RACES = {"merton": Race(2_000_000, 3), "series": Race(50_000, 3), "scorecard": Race(50_000, 10),
         "garch": Race(2_000, 5, 1e-2), "bonds": Race(100_000, 3)}


class Cost(NamedTuple):
    seconds: float
    cpu: float
    megabytes: int

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.cpu:.1f} s of CPU, {self.megabytes:,} MB"


def cost(*command: object, runs: int = 1, **environment: str) -> Cost:
    """The median run."""
    costs = []
    for _ in range(runs):
        with tempfile.NamedTemporaryFile("r") as report:
            start = time.perf_counter()
            # A child of this process would count its memory too.
            done = subprocess.run(["/usr/bin/time", "-o", report.name, "-f", "%U %S %M", *map(str, command)],
                                  capture_output=True, text=True, env=os.environ | environment)
            seconds = time.perf_counter() - start
            if done.returncode:
                sys.exit(f"{' '.join(map(str, command))} exits {done.returncode}:\n{done.stderr or done.stdout}")
            user, system, kilobytes = map(float, report.read().split())
            costs.append(Cost(seconds, user + system, int(kilobytes) // 1024))
    return statistics.median_low(costs)


def prepare(job: str, rows: int, folder: Path) -> Path:
    folder.mkdir(exist_ok=True)
    return Path(shutil.copy(getattr(inputs, job)(np.random.default_rng(1), rows, folder), folder / "model.pdm"))


def peer(job: str, folder: Path) -> Cost:
    return cost(sys.executable, HERE / "peers.py", job, folder, runs=ARGUMENTS.peer_runs)


def report(job: str, theirs: Cost, ours: Cost, target: int, agreement: str) -> None:
    ratio = theirs.seconds / ours.seconds
    print(f"{job}: peer {theirs}; obligor {ours}; {ratio:.1f}x, target {target}x{'' if ratio >= target else ' MISSED'}; {agreement}")


def race(job: str, folder: Path) -> None:
    rows, target, tolerance = RACES[job]
    model = prepare(job, rows, folder)
    theirs, ours = peer(job, folder), cost(OBLIGOR, "run", model, "--out", folder, runs=ARGUMENTS.runs)
    same = np.isclose(*(pd.read_csv(folder / name, usecols=["pd"])["pd"] for name in ("results.csv", "peer.csv")), rtol=tolerance, atol=1e-300)
    report(job, theirs, ours, target, f"{(~same).sum()} of {rows:,} PDs differ by over {tolerance:g} of themselves")


def bankruptcies(folder: Path) -> None:
    if ARGUMENTS.panel is None:
        print("bankruptcies: SKIPPED; name the US panel with --panel")
        return
    shutil.copy(ARGUMENTS.panel, folder / "us_panel.csv.gz")
    model = shutil.copy(inputs.MODELS / "bankruptcies.pdm", folder)
    theirs, ours = peer("bankruptcies", folder), cost(OBLIGOR, "validate", model, "--out", folder, runs=ARGUMENTS.runs)
    values, others = json.loads((folder / "validation.json").read_text())["values"], pd.read_csv(folder / "peer.csv")
    report("bankruptcies", theirs, ours, 3, "accuracy ratios " + ", ".join(
        f"{name} {values[name + '.accuracy_ratio']:.3f} (peer {others[name][0]:.3f})" for name in ("benchmark", "folds", "forward")))


def start(folder: Path) -> None:
    model = inputs.UTILITIES / "model.pdm"
    print(f"start: check {cost(OBLIGOR, 'check', model, runs=9)}; small run {cost(OBLIGOR, 'run', model, '--out', folder, runs=9)}; target 1.5 s")


def network(folder: Path) -> None:
    print(f"network: {cost(OBLIGOR, 'run', inputs.MODELS / 'network-search.pdm', '--out', folder)}; target 120 s")


def tenfold(folder: Path) -> None:
    for job in ("merton", "series", "scorecard"):
        # Copies would be one another's nearest neighbours.
        times = 1 if job == "scorecard" else 10
        model = prepare(job, 10 * RACES[job].rows // times, folder / job)
        if times > 1:
            inputs.repeat(folder / job, times)
        print(f"tenfold {job}: {cost(OBLIGOR, 'run', model, '--out', folder / job)}")
        shutil.rmtree(folder / job)


def streaming(folder: Path) -> None:
    cost(OBLIGOR, "fit", prepare("scorecard", 2_000, folder))
    model = prepare("scorecard", 100_000, folder)
    inputs.repeat(folder, 200)
    print(f"streaming 20,000,000 utilities in a heap of 1 GB: {cost(OBLIGOR, 'run', model, '--out', folder, JAVA_OPTS='-Xmx1g')}")


USUAL = [*RACES, "bankruptcies", "start", "network"]
OTHERS = {job.__name__: job for job in (bankruptcies, start, network, tenfold, streaming)}

parser = argparse.ArgumentParser(prog="releng/benchmark", description=__doc__)
parser.add_argument("jobs", nargs="*", default=USUAL, help=f"of {', '.join(['kernels', *RACES, *OTHERS])}; the last two run only if named")
parser.add_argument("--runs", type=int, default=3, help="how many runs of Obligor a median is taken of")
parser.add_argument("--peer-runs", type=int, default=1)
parser.add_argument("--panel", type=Path, help="the US bankruptcy panel, as gzipped CSV")
ARGUMENTS = parser.parse_args()
if unknown := set(ARGUMENTS.jobs) - {*RACES, *OTHERS}:
    parser.error(f"there is no job {', '.join(sorted(unknown))}")
sys.stdout.reconfigure(line_buffering=True)
cost(OBLIGOR, "--version")  # Builds it, if need be.
for name in ARGUMENTS.jobs:
    with tempfile.TemporaryDirectory() as scratch:
        if name in RACES:
            race(name, Path(scratch))
        else:
            OTHERS[name](Path(scratch))
