"""Simulated inputs for the benchmarks. Each function fills a folder, and gives the model that runs on it."""
from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.random import Generator

MODELS = Path(__file__).resolve().parent / "models"
UTILITIES = MODELS.parents[2] / "examples" / "utilities"


def merton(rng: Generator, n: int, folder: Path) -> Path:
    equity = np.exp(rng.normal(20, 2, n)).round()
    pd.DataFrame({"case": np.arange(n), "equity": equity, "equity_vol": rng.uniform(0.15, 0.9, n).round(4),
                  "debt": (equity * np.exp(rng.normal(-0.3, 0.9, n))).round(), "rate": 0.03, "horizon": 1}).to_csv(folder / "firms.csv", index=False)
    return MODELS / "merton.pdm"


def series(rng: Generator, n: int, folder: Path) -> Path:
    names = [f"F{i}" for i in range(n)]
    equity = 1000 * np.exp(np.cumsum(rng.standard_normal((n, 253)) * rng.uniform(0.2, 0.8, (n, 1)) / 252**0.5, axis=1))
    pd.DataFrame({"firm": names, "debt": (1000 * np.exp(rng.normal(0, 0.8, n))).round()}).to_csv(folder / "firms.csv", index=False)
    pd.DataFrame({"firm": np.repeat(names, 253), "date": np.tile(pd.bdate_range("2024-01-02", periods=253).strftime("%Y-%m-%d"), n),
                  "equity": equity.ravel().round(3)}).to_csv(folder / "prices.csv", index=False)
    return MODELS / "series.pdm"


def scorecard(rng: Generator, n: int, folder: Path) -> Path:
    f = pd.read_csv(UTILITIES / "companies.csv").sample(n, replace=True, random_state=int(rng.integers(1 << 30)), ignore_index=True)
    amounts = [*f.columns[4:13], "Market capitalisation"]
    f[amounts] = (f[amounts] * np.exp(rng.normal(0, 0.4, (n, 10)))).round(4)
    f["Company"] = [f"C{i}" for i in range(n)]
    f["Parent"] = np.where(f["Parent"].notna(), rng.choice(f["Company"][f["Listed"] == "yes"], n), "")
    f.to_csv(folder / "companies.csv", index=False)
    return UTILITIES / "model.pdm"


def garch(rng: Generator, n: int, folder: Path) -> Path:
    days, names = 1001, [f"F{i}" for i in range(n)]
    level, alpha = rng.uniform(0.25, 0.6, n) ** 2 / 252, rng.uniform(0.08, 0.15, n)
    beta = rng.uniform(0.88, 0.94, n) - alpha
    returns, variance = np.empty((days, n)), level
    for day in range(days):
        returns[day] = np.sqrt(variance) * rng.standard_normal(n)
        variance = level * (1 - alpha - beta) + alpha * returns[day] ** 2 + beta * variance
    equity = 1000 * np.exp(returns.cumsum(axis=0).T)
    pd.DataFrame({"firm": names, "debt": (equity[:, -1] * rng.uniform(0.5, 3, n)).round(2)}).to_csv(folder / "firms.csv", index=False)
    pd.DataFrame({"firm": np.repeat(names, days), "date": np.tile(pd.bdate_range("2021-01-04", periods=days).strftime("%Y-%m-%d"), n),
                  "equity": equity.ravel().round(4)}).to_csv(folder / "prices.csv", index=False)
    return MODELS / "garch.pdm"


def bonds(rng: Generator, n: int, folder: Path) -> Path:
    pd.DataFrame({"tenor": [0, 1, 2, 5, 10, 20, 40], "zero_rate": [0.02, 0.021, 0.023, 0.026, 0.03, 0.032, 0.033]}).to_csv(folder / "curve.csv", index=False)
    years, month, day = rng.integers(2, 21, n), rng.integers(1, 13, n), rng.integers(1, 29, n)
    coupon, rate = rng.integers(4, 64, n) / 800, 0.035 + rng.uniform(0, 0.04, n)
    price = 100 * (coupon / rate + (1 - coupon / rate) * np.exp(-rate * years))
    pd.DataFrame({"id": [f"B{i}" for i in range(n)],
                  "issue": pd.to_datetime({"year": 2025 - rng.integers(1, 6, n), "month": month, "day": day}),
                  "maturity": pd.to_datetime({"year": 2025 + years, "month": month, "day": day}),
                  "coupon": coupon, "frequency": rng.integers(1, 3, n), "clean_price": price.round(3)}).to_csv(folder / "bonds.csv", index=False)
    return MODELS / "bonds.pdm"


def repeat(folder: Path, times: int) -> None:
    """Writes each file's rows so many times over, under new keys. Each copy has its parents in the next."""
    for file in folder.glob("*.csv"):
        header, rows = file.read_bytes().rstrip(b"\n").split(b"\n", 1)
        with file.open("wb") as out:
            out.write(header)
            for copy in range(times):
                out.write((b"\n" + rows).replace(b"\n", b"\n%d-" % copy).replace(b",C", b",%d-C" % ((copy + 1) % times)))
