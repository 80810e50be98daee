"""The examples of docs/evidence.md, run as they are written."""

import json
import re
import shlex
from pathlib import Path

import pytest

TEXT = (Path(__file__).parents[1] / "docs/evidence.md").read_text(encoding="utf-8")
FILES = {
    "gcmt.csv.gz": "gcmt_1962-2025jun.csv.gz",
    "isc-gem.csv.gz": "isc-gem_v7_from_kmz.csv.gz",
    "comcat.csv.gz": "comcat_m5.5_1800-2025nov.csv.gz",
}


@pytest.fixture(autouse=True)
def _catalogues(data_dir, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, source in FILES.items():
        (tmp_path / name).symlink_to(data_dir / "catalogues" / source)


def test_the_commands_give_the_figures_for_japan(cli):
    (block,) = re.findall(r"```sh\n(.*?)```", TEXT, re.DOTALL)
    outcomes = [cli(*shlex.split(line)[1:], "--json") for line in block.splitlines()]
    assert [outcome.status for outcome in outcomes] == [0] * 5
    areas, roots = (json.loads(outcome.out) for outcome in outcomes[:2])
    stated = float(re.search(r"\| Tohoku 2011 \| 1904 \| (\S+) ", TEXT)[1])
    assert areas[0]["magnitude"] == pytest.approx(stated, abs=0.021)
    assert 36 < areas[0]["lat"] < 39
    asperities = [r for r in roots if r["asperity"] and r["segment"] == "japan-trench"]
    assert [r["magnitude"] for r in asperities] == [7.2, 7.0, 7.0, 7.7, 7.0, 8.2]


def test_the_script_runs(capsys):
    (block,) = re.findall(r"```python\n(.*?)```", TEXT, re.DOTALL)
    exec(block, {})
    categories, _, years = capsys.readouterr().out.splitlines()
    assert (categories, float(years)) == ("['A']", pytest.approx(273.5, abs=0.05))
