"""The same jobs as a skilled Python user would write them, with the usual libraries, file to file.

    peers.py JOB FOLDER      reads FOLDER's inputs and writes FOLDER/peer.csv
"""
from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit, ndtr


def merton_distance(equity: np.ndarray, vol: np.ndarray, debt: np.ndarray, rate: np.ndarray | float) -> tuple[np.ndarray, ...]:
    """One-year solution by Newton's method on d2, in which both unknowns are explicit."""
    strike = debt * np.exp(-rate)
    e = equity / strike
    s = vol * e / (1 + e)
    d2 = np.log1p(e) / s - s / 2
    for _ in range(100):
        exposure = e + ndtr(d2)
        s = vol * e / exposure
        delta = ndtr(d2 + s)
        x = exposure / delta
        growth = np.exp(-d2 * d2 / 2) / (2.5066282746310002 * exposure)
        slope = growth - np.exp(-(d2 + s) ** 2 / 2) / (2.5066282746310002 * delta) * (1 - s * growth) - s + (s + d2) * s * growth
        step = (np.log(x) - s * s / 2 - s * d2) / slope
        d2 = d2 - step
        if np.max(np.abs(step)) < 1e-10:
            return d2, x * strike, s
    raise ArithmeticError("no convergence")


def merton(folder: Path) -> pd.DataFrame:
    f = pd.read_csv(folder / "firms.csv")
    d2, assets, vol = merton_distance(*(f[c].to_numpy() for c in ("equity", "equity_vol", "debt", "rate")))
    return pd.DataFrame({"case": f["case"], "pd": ndtr(-d2), "distance": d2, "asset_value": assets, "asset_volatility": vol})


def series(folder: Path) -> pd.DataFrame:
    f = pd.read_csv(folder / "firms.csv")
    equity = pd.read_csv(folder / "prices.csv").pivot(index="firm", columns="date", values="equity").loc[f["firm"]].to_numpy()
    strike = f["debt"].to_numpy()[:, None] * np.exp(-0.03)
    assets, vol, active = equity + strike, np.zeros((len(f), 1)), np.arange(len(f))
    while len(active):
        a, k = assets[active], strike[active]
        s = np.diff(np.log(a)).std(axis=1, ddof=1, keepdims=True) * 252**0.5
        d1 = np.log(a / k) / s + s / 2
        delta = ndtr(d1)
        step = (a * delta - k * ndtr(d1 - s) - equity[active]) / delta
        assets[active], vol[active] = a - step, s
        active = active[np.abs(step / a).max(axis=1) > 1e-11]
    return pd.DataFrame({"firm": f["firm"], "pd": ndtr(-(np.log(assets[:, -1:] / strike) / vol - vol / 2))[:, 0]})


def scorecard(folder: Path) -> pd.DataFrame:
    from scipy.optimize import curve_fit
    from sklearn.impute import KNNImputer
    from sklearn.preprocessing import StandardScaler

    f = pd.read_csv(folder / "companies.csv")
    items = f.columns[4:13]
    scaler = StandardScaler().fit(f[items])
    f[items] = np.where(f[items].isna(), scaler.inverse_transform(KNNImputer().fit_transform(scaler.transform(f[items]))), f[items])
    ranks = 100 * pd.concat([f["Operating cash flow"] / (f["Total debt"] - f["Cash"]).clip(lower=0), f["EBIT"] / f["Interest expense"],
                             f["Total equity"] / (f["Total equity"] + f["Total debt"]), f["Current assets"] / f["Current liabilities"]], axis=1).rank(pct=True)
    utility, trading = ranks @ [0.5, 0.25, 0.25, 0], ranks @ [0.15, 0.2, 0.25, 0.4]

    def curve(score: pd.Series, k: float, m: float) -> pd.Series:
        return 1e-6 + (0.05 - 1e-6) * expit(-k * (score - m))

    listed, quoted = f["Listed"] == "yes", f["Benchmark PD"].notna()
    k, m = curve_fit(curve, utility[quoted], f["Benchmark PD"][quoted] / 100, (0.05, 20), xtol=1e-12, ftol=1e-12)[0]
    p = np.where(f["Business"] == "utility", curve(utility, k, m), np.array([0.05, 0.045, 0.03, 0.015, 0.005])[np.digitize(trading.round(9), [20, 40, 60, 80])])
    p[listed] = ndtr(-merton_distance(*(x[listed].to_numpy() for x in (f["Market capitalisation"], f["Equity volatility"], f["Total debt"] * 1e6)), 0.03037)[0])
    parent = f.assign(pd=p.clip(1e-6, 0.05)).set_index("Company").reindex(f["Parent"])
    share = np.nan_to_num(np.minimum(1, f["Revenue"].to_numpy() / parent["Revenue"].to_numpy()))
    return pd.DataFrame({"company": f["Company"], "pd": ((1 - share) * p + share * parent["pd"].fillna(0).to_numpy()).clip(1e-6, 0.05)})


def garch(folder: Path) -> pd.DataFrame:
    from scipy.optimize import minimize
    from scipy.signal import lfilter

    def variances(squares: np.ndarray, omega: float, alpha: float, beta: float) -> np.ndarray:
        first = squares.mean()
        return np.r_[first, lfilter([1], [1, -beta], omega + alpha * squares, zi=[beta * first])[0]]

    def loss(parameters: np.ndarray, squares: np.ndarray) -> float:
        v = variances(squares, *parameters)[:-1]
        return np.mean(np.log(v) + squares / v)

    f = pd.read_csv(folder / "firms.csv")
    equity = pd.read_csv(folder / "prices.csv").pivot(index="firm", columns="date", values="equity").loc[f["firm"]].to_numpy()
    vol = np.empty(len(f))
    stationary = {"type": "ineq", "fun": lambda p: 0.9999 - p[1] - p[2], "jac": lambda p: [0, -1, -1]}
    for i, squares in enumerate(np.diff(np.log(equity)) ** 2):
        unit = squares.mean()
        omega, alpha, beta = minimize(loss, (0.05, 0.1, 0.85), (squares / unit,), "SLSQP", bounds=[(1e-8, 2), (0, 1), (0, 1)],
                                      constraints=stationary, tol=1e-10).x
        level, decay = omega / (1 - alpha - beta), -252 * np.log(alpha + beta)
        now = variances(squares / unit, omega, alpha, beta)[-1]
        vol[i] = np.sqrt(252 * unit * (level + (1 - np.exp(-decay)) / decay * (now - level)))
    return pd.DataFrame({"firm": f["firm"], "pd": ndtr(-merton_distance(equity[:, -1], vol, f["debt"].to_numpy(), 0.03)[0])})


def bonds(folder: Path) -> pd.DataFrame:
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(30, 6, 2025)
    nodes, year, calendar = pd.read_csv(folder / "curve.csv"), ql.Actual365Fixed(), ql.NullCalendar()
    curve = ql.ZeroCurve([today + int(365 * t) for t in nodes["tenor"]], list(nodes["zero_rate"]), year)
    accrual = ql.ActualActual(ql.ActualActual.ISMA)
    f = pd.read_csv(folder / "bonds.csv")
    spreads = np.empty(len(f))
    for i, b in enumerate(f.itertuples()):
        schedule = ql.Schedule(ql.DateParser.parseISO(b.issue), ql.DateParser.parseISO(b.maturity), ql.Period(12 // b.frequency, ql.Months),
                               calendar, ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)
        bond = ql.FixedRateBond(0, 100, schedule, [b.coupon], accrual, ql.Unadjusted)
        spreads[i] = ql.BondFunctions.zSpread(bond, b.clean_price, curve, year, ql.Continuous, ql.Annual, today)
    return pd.DataFrame({"id": f["id"], "spread": spreads, "pd": 1 - np.exp(-spreads / 0.6)})


def bankruptcies(folder: Path) -> pd.DataFrame:
    """The same factors and the same 17 fits, with statsmodels' own smoother. It leaves out Obligor's standard tests."""
    import statsmodels.api as sm
    from scipy.special import ndtri
    from sklearn.isotonic import IsotonicRegression
    from sklearn.metrics import roc_auc_score
    from sklearn.model_selection import GroupKFold

    f = pd.read_csv(folder / "us_panel.csv.gz")
    assets, debts, y = f["Total Assets"], f["Total Liabilities"], f["default_next_year"].to_numpy(float)
    ratios = pd.concat([f["Net Income"] / assets, debts / assets, f["Market Value"] / debts, f["Current assets"] / f["Total Current Liabilitie"],
                        f["EBDITDA"] / debts, f["Retained Earnings"] / assets, f["Inventory"] / f["Net Sales"], assets], axis=1).fillna(0).to_numpy()
    rising = [False, True, False, False, None, None, None, None]

    def pds(train: np.ndarray, test: np.ndarray) -> np.ndarray:
        scores = np.ones((len(f), 9))
        for i, values in enumerate(ratios.T):
            ranks = np.searchsorted(np.sort(values[train]), values) / len(train)
            x, rate = sm.nonparametric.lowess(y[train], ranks[train], frac=0.3, it=0, delta=0.02).T
            if rising[i] is not None:
                rate = IsotonicRegression(increasing=rising[i]).fit_transform(x, rate)
            scores[:, i] = ndtri(np.interp(ranks, x, rate).clip(1e-4, 1))
        risk = scores @ sm.Probit(y[train], scores[train]).fit(disp=0).params
        level = IsotonicRegression(out_of_bounds="clip").fit(risk[train], y[train]).predict(risk[test])
        return level * 0.01 / y[train].mean() + 1e-9 * risk[test]

    def ratio(splits: list[tuple[np.ndarray, np.ndarray]]) -> float:
        return 2 * roc_auc_score(np.concatenate([y[test] for _, test in splits]), np.concatenate([pds(*split) for split in splits])) - 1

    rows, years = np.arange(len(f)), f["year"].to_numpy()
    altman = (1.2 * (f["Current assets"] - f["Total Current Liabilitie"]) + 1.4 * f["Retained Earnings"] + 3.3 * f["EBIT"] + f["Net Sales"]) / assets
    return pd.DataFrame([{"all": ratio([(rows, rows)]),
                          "benchmark": 2 * roc_auc_score(y, -altman - 0.6 * f["Market Value"] / debts) - 1,
                          "folds": ratio(list(GroupKFold(5).split(rows, groups=f["company_name"]))),
                          "forward": ratio([(rows[years < t], rows[years == t]) for t in range(2008, years.max() + 1)])}])


if __name__ == "__main__":
    job, where = sys.argv[1], Path(sys.argv[2])
    jobs = {each.__name__: each for each in (merton, series, scorecard, garch, bonds, bankruptcies)}
    jobs[job](where).to_csv(where / "peer.csv", index=False)
