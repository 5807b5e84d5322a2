import re
from itertools import zip_longest

from fxbook import reer, world
from fxbook._locations import book_root


def test_the_manuals_example_files_are_read_as_it_says(tmp_path):
    manual = (book_root() / "docs" / "data.md").read_text(encoding="utf-8")
    flows, prices, elasticities = re.findall(r"```text\n(.*?)```", manual, flags=re.DOTALL)

    def saved(text):
        (tmp_path / "example.csv").write_text(text)
        return tmp_path / "example.csv"

    table = world.read_table(saved(flows))
    assert table.output.tolist() == [125, 163, 405, 930]

    chosen = reer.Elasticities(**world.read_elasticities(saved(elasticities), table))
    assert (chosen.sigma1[1, 0, 0], chosen.sigma1[0, 0, 1], chosen.theta1[0, 1]) == (0.5, 2, 8)

    side_by_side = [re.split(r" {2,}", line) for line in prices.splitlines()]
    for lines in zip_longest(*side_by_side, fillvalue=""):
        read = world.read_prices(saved("\n".join(lines)))
        assert read.to_dict("list") == {"DEU": [100, 101.4], "USA": [100, 101.8]}
