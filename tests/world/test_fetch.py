"""Downloads, against a server on this machine only."""

import dataclasses
import functools
import hashlib
import http.server
import threading
import zipfile

import pytest

from fxbook import InputError
from fxbook.world import _fetch, fetch_data, find_data, list_data, read_wiod, read_wiod_accounts
from world_support import ACCOUNTS_2013, assert_same_flows, random_table, wiod_rows, write_xlsx

TABLE = random_table(["AUS", "ROW"], ["c1", "c2"])


@pytest.fixture
def served(tmp_path):
    """Mock files under the numbers of the official ones."""
    folder = tmp_path / "served"
    folder.mkdir()
    with zipfile.ZipFile(folder / "199123", "w") as archive:
        workbook = write_xlsx(tmp_path / "table.xlsx", WIOT=wiod_rows(TABLE, 2013))
        archive.write(workbook, "WIOT95_ROW_Apr12.xlsx")
    write_xlsx(folder / "199111", DATA=ACCOUNTS_2013)
    return folder


@pytest.fixture
def address(served, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=served)
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def data(tmp_path, monkeypatch):
    (tmp_path / "data").mkdir()
    monkeypatch.setenv("FXBOOK_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


def files_in(folder):
    return sorted(path.name for path in folder.rglob("*") if path.is_file())


def test_what_is_fetched_is_found_listed_read_and_kept(served, address, data, monkeypatch, capsys):
    tables, accounts = _fetch._DOWNLOADS["wiod"]
    checksum = "sha1:" + hashlib.sha1((served / "199111").read_bytes()).hexdigest()
    downloads = (tables, dataclasses.replace(accounts, checksum=checksum))
    monkeypatch.setitem(_fetch._DOWNLOADS, "wiod", downloads)
    assert not list_data()["present"].any()

    paths = fetch_data("wiod", base_url=address)
    assert "100%" in capsys.readouterr().err
    assert list(list_data().query("present").index) == ["wiod2013_current", "wiod2013_sea"]
    assert_same_flows(read_wiod(find_data("wiod2013_current"), 1995), TABLE)
    assert read_wiod_accounts(find_data("wiod2013_sea"))["GO"].max() == 950.5
    assert fetch_data("wiod", base_url=f"{address}/gone") == paths


def test_a_file_with_the_wrong_checksum_is_not_kept(address, data):
    with pytest.raises(InputError, match=r"(?s)199111.*checksum") as error:
        fetch_data("wiod", base_url=address, progress=False)
    assert "199123" not in str(error.value)
    assert files_in(data) == ["WIOTS_in_EXCEL.zip"]


def test_a_failure_says_what_to_fetch_by_hand_and_where_to_put_it(served, address, data):
    (served / "199123").write_text("<html>Please log in</html>")
    (served / "199111").unlink()
    with pytest.raises(InputError, match="by hand") as error:
        fetch_data("wiod", base_url=address, progress=False)
    target = data / "wiod2013_current" / "WIOTS_in_EXCEL.zip"
    for part in (f"{address}/199123", str(target), "whole zip archive", "404"):
        assert part in str(error.value)
    assert files_in(data) == []


def test_a_fetch_needs_a_known_name_and_a_folder(address, monkeypatch):
    monkeypatch.delenv("FXBOOK_DATA", raising=False)
    with pytest.raises(InputError, match="Did you mean 'wiod'"):
        fetch_data("wiot", base_url=address)
    with pytest.raises(InputError, match="Set FXBOOK_DATA"):
        fetch_data("wiod", base_url=address)
    assert not list_data()["present"].any()
