import pytest

from fxbook import InputError
from fxbook.invoicing import sector_concordance
from fxbook.world.invoicing_data import paper_parameters

SECTORS = paper_parameters().sectors
ICIO_2016 = ";".join([*SECTORS["isic3"], "C95PVH"]).replace(";", " ")
ICIO_2018 = """01T03 05T06 07T08 09 10T12 13T15 16 17T18 19 20T21 22 23 24 25 26 27 28 29 30 31T33
35T39 41T43 45T47 49T53 55T56 58T60 61 62T63 64T66 68 69T82 84 85 86T88 90T96 97T98"""
ICIO_2021 = """D01T02 D03 D05T06 D07T08 D09 D10T12 D13T15 D16 D17T18 D19 D20 D21 D22 D23 D24 D25 D26
D27 D28 D29 D30 D31T33 D35 D36T39 D41T43 D45T47 D49 D50 D51 D52 D53 D55T56 D58T60 D61 D62T63 D64T66
D68 D69T75 D77T82 D84 D85 D86T88 D90T93 D94T96 D97T98"""
SERVICES = "D E F G H49 H50 H51 H52 H53 I J58T60 J61 J62_63 K L M N O P Q R S T"
ICIO_2023 = f"""A01_02 A03 B05_06 B07_08 B09 C10T12 C13T15 C16 C17_18 C19 C20 C21 C22 C23 C24 C25
C26 C27 C28 C29 C30 C31T33 {SERVICES}"""
ICIO_2025 = f"""A01 A02 A03 B05 B06 B07 B08 B09 C10T12 C13T15 C16 C17_18 C19 C20 C21 C22 C23 C24A
C24B C25 C26 C27 C28 C29 C301 C302T309 C31T33 {SERVICES}"""
WIOD_2016 = """A01 A02 A03 B C10-C12 C13-C15 C16 C17 C18 C19 C20 C21 C22 C23 C24 C25 C26 C27 C28 C29
C30 C31_C32 C33 D35 E36 E37-E39 F G45 G46 G47 H49 H50 H51 H52 H53 I J58 J59_J60 J61 J62_J63 K64 K65
K66 L68 M69_M70 M71 M72 M73 M74_M75 N O84 P85 Q R_S T U"""
WIOD_2013 = """AtB C 15t16 17t18 19 20 21t22 23 24 25 26 27t28 29 30t33 34t35 36t37 E F 50 51 52 H
60 61 62 63 64 J 70 71t74 L M N O P"""


@pytest.mark.parametrize(
    ("codes", "transport_equipment", "health"),
    [
        (ICIO_2016, "C35TRQ", "C85HTH"),
        (ICIO_2018, "30", "86T88"),
        (ICIO_2021, "D30", "D86T88"),
        (ICIO_2023, "C30", "Q"),
        (ICIO_2025, "C302T309", "Q"),
        (WIOD_2016, "C30", "Q"),
    ],
    ids=["2016", "2018", "2021", "2023", "2025", "WIOD 2016"],
)
def test_each_edition_maps_onto_the_papers_32_sectors(codes, transport_equipment, health):
    found = sector_concordance(codes.split(), SECTORS)
    assert set(found.values()) == {*SECTORS.index, None}
    assert found[transport_equipment] == "Other transport equipment"
    assert found[health] == "Health"
    assert found[codes.split()[-1]] is None


def test_wiod_2013_merges_four_pairs_whether_numbered_or_coded():
    numbered = sector_concordance([f"c{number}" for number in range(1, 36)], SECTORS)
    assert list(numbered.values()) == list(sector_concordance(WIOD_2013.split(), SECTORS).values())
    assert len(set(numbered.values()) - {None}) == 28
    assert numbered["c2"] == "Mining" and numbered["c27"] == "Post and telecommunications"
    assert numbered["c14"] == "Computer and electronics + Electrical equipment"


def test_a_users_own_sectors_need_a_concordance():
    with pytest.raises(InputError, match="'M' is neither"):
        sector_concordance(["mining", "M"], SECTORS)
    found = sector_concordance(["mining", "M", "X"], SECTORS, {"M": "wood", "X": None})
    assert found == {"mining": "Mining", "M": "Wood", "X": None}
    with pytest.raises(InputError, match="Did you mean 'Wood'"):
        sector_concordance(["M"], SECTORS, {"M": "Wod"})


def test_a_sector_given_only_a_group_stays_apart():
    found = sector_concordance(["Services", "A", "B"], SECTORS, dict.fromkeys("AB", "commodities"))
    assert found == {"Services": "Services", "A": "A", "B": "B"}


@pytest.mark.parametrize("prefix", ["", "S"])
def test_numbered_sectors_are_not_taken_for_isic_divisions(prefix):
    codes = [f"{prefix}{number}" for number in range(1, 31)]
    with pytest.raises(InputError, match=f"'{prefix}10' is neither"):
        sector_concordance(codes[9:] + codes[:9], SECTORS)
