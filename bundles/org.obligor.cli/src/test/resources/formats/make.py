"""Writes the samples in this folder with other programs. Needs pyarrow, pandas, fastparquet, xlsxwriter and openpyxl."""
import datetime as dt
import sys
from decimal import Decimal

ROWS = range(300)


def parquet():
    import pandas as pd
    import pyarrow as pa
    import pyarrow.parquet as pq

    # ParquetTest works out the same values.
    table = pa.table({
        "name": [f"Firm é{i}" for i in ROWS],
        "count": pa.array([None if i % 7 == 3 else (i * i * 7919) % 100003 - 50000 for i in ROWS], pa.int32()),
        "big": pa.array([(-1) ** i * i * 10**12 for i in ROWS], pa.int64()),
        "share": [None if i % 5 == 1 else i / 8 for i in ROWS],
        "single": pa.array([i / 10 for i in ROWS], pa.float32()),
        "listed": [None if i % 11 == 0 else i % 3 == 0 for i in ROWS],
        "day": [dt.date(1969, 12, 1) + dt.timedelta(i) for i in ROWS],
        "stamp": pa.array([dt.datetime(1969, 12, 1) + dt.timedelta(i) for i in ROWS], pa.timestamp("ns")),
        "amount": pa.array([Decimal(i - 150) / 100 for i in ROWS], pa.decimal128(20, 2)),
    })
    for codec in ("none", "snappy", "gzip", "zstd", "lz4"):
        pq.write_table(table, f"arrow-{codec}.parquet", compression=codec, store_schema=False, row_group_size=170,
                       write_statistics=False, write_page_checksum=codec == "snappy")
    pq.write_table(table.slice(0, 2), "refused-brotli.parquet", compression="brotli", store_schema=False)
    pq.write_table(table, "arrow-delta.parquet", use_dictionary=False, data_page_version="2.0", compression="none",
                   data_page_size=64, write_batch_size=140, store_schema=False, write_statistics=False,
                   column_encoding={"name": "DELTA_BYTE_ARRAY", "count": "DELTA_BINARY_PACKED", "listed": "RLE",
                                    "big": "DELTA_BINARY_PACKED", "share": "BYTE_STREAM_SPLIT",
                                    "single": "BYTE_STREAM_SPLIT", "amount": "DELTA_BYTE_ARRAY"})
    pq.write_table(table, "arrow-lengths.parquet", use_dictionary=False, data_page_version="2.0", store_schema=False,
                   column_encoding={"name": "DELTA_LENGTH_BYTE_ARRAY"})
    pq.write_table(table, "arrow-int96.parquet", flavor="spark", version="1.0", store_schema=False,
                   use_deprecated_int96_timestamps=True)
    pd.options.future.infer_string = False
    frame = table.to_pandas(date_as_object=False).astype({"listed": "boolean", "amount": float, "name": object})
    frame.to_parquet("fastparquet.parquet", engine="fastparquet")
    pd.DataFrame({
        "name": pd.Categorical(["A", "B"]),
        "tokyo": pd.to_datetime(["2024-12-31", None]).tz_localize("Asia/Tokyo"),
        "year": pd.PeriodIndex(["2023", "2024"], freq="Y"),
    }).to_parquet("pandas.parquet")


def placeholders():
    import xlsxwriter

    with xlsxwriter.Workbook("xlsxwriter.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "day", "x"])
        for row, value in enumerate([2.5, 0, "#DIV/0!", "#N/A"], 1):
            sheet.write(row, 0, "ABCD"[row - 1])
            sheet.write_datetime(row, 1, dt.datetime(2024, 2, 29, 23, 30), book.add_format({"num_format": 14}))
            sheet.write_formula(row, 2, "=5/2", None, value)
        sheet.write_rich_string(1, 0, "A ", book.add_format({"bold": True}), "& Co")


def workbook():
    import openpyxl

    book = openpyxl.Workbook()
    book.active.title = "Cover"
    book.active["A1"] = "Simulated"
    sheet = book.create_sheet("Firms")
    sheet.append(["name", "code", "day", "margin", "points", "listed", "sum"])
    sheet.append(["Acme", 123, dt.date(2024, 2, 29), 0.055, 5.5, True, 3])
    sheet.append(["Bolt", 45678, dt.date(1900, 2, 28), -0.07, -7, False, "=1+2"])
    for row in sheet["A2:G3"]:
        row[1].number_format, row[2].number_format = "000000", "[$-407]dd/mm/yy;@"
        row[3].number_format, row[4].number_format = "0.0%;[Red]-0.0%", '0.0" %"'
    sheet = book.create_sheet("Grouped")
    for row in (["Accounts"], ["Sector", "Firm", "Assets", None, "Debt"], [None, None, 2023, 2024, "Short", "Long"],
                ["Power", "A", 1, 2, 3, 4], [None, "B", 5, 6, 7, 8], ["Gas", "C", 9, 10, 11]):
        sheet.append(row)
    for area in ("A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2", "A4:A5", "E6:F6"):
        sheet.merge_cells(area)
    book.save("openpyxl.xlsx")


for job in sys.argv[1:] or ("parquet", "placeholders", "workbook"):
    globals()[job]()
