"""From a path to bytes and text: folders, archives and encodings."""

import codecs
import gzip
import os
import re
import zipfile
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from fxbook._errors import InputError
from fxbook.world._memory import require_memory
from fxbook.world._messages import listed

PathLike = str | os.PathLike[str]

R_SUFFIXES = (".rdata", ".rda")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsb", ".xlsm", ".xls", ".ods")
_DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".gz", ".mat", *R_SUFFIXES, *WORKBOOK_SUFFIXES)
_WORKBOOK_PARTS = {"[Content_Types].xml", "content.xml"}
_UNREADABLE = (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error)
# The bytes, their text and its lines are all held for a moment.
_COPIES_IN_MEMORY = 3

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_CODE_PAGES = [*(f"cp125{digit}" for digit in range(8)), "cp932", "gbk", "cp949", "cp950"]
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_WESTERN_TEXT = re.compile(r"[\x00-\x7f\xa0À-ÖØ-öø-ÿ€£–]*")


@dataclass(frozen=True)
class Source:
    """A file, or one member of a zip archive."""

    path: Path
    member: str | None = None

    @property
    def filename(self) -> str:
        return PurePosixPath(self.member).name if self.member else self.path.name

    @property
    def name(self) -> str:
        """What messages call it."""
        return f"{self.filename} in {self.path.name}" if self.member else self.filename

    @property
    def year(self) -> int | None:
        """The year in the file's name: ICIO2018_2015 is for 2015, and WIOT95_Apr12 for 1995."""
        if short := re.match(r"wiot_?(\d\d)(?!\d)", self.filename, re.IGNORECASE):
            return int(short[1]) + (1900 if int(short[1]) >= 50 else 2000)
        years = re.findall(r"(?<!\d)((?:19|20)\d\d)(?!\d)", self.filename)
        return int(years[-1]) if years else None

    def read(self, most: int = -1) -> bytes:
        """The contents, or only the first `most` bytes."""
        try:
            if self.member:
                with zipfile.ZipFile(self.path) as archive, archive.open(self.member) as file:
                    self._require_room(archive.getinfo(self.member).file_size, most)
                    return file.read(most)
            self._require_room(self.path.stat().st_size, most)
            opener = gzip.open if self.path.suffix.lower() == ".gz" else open
            with opener(self.path, "rb") as file:
                return file.read(most)
        except _UNREADABLE as error:
            raise InputError(f"{self.name} cannot be read: {error}.") from None

    def _require_room(self, size: int, most: int) -> None:
        if most < 0:
            require_memory(_COPIES_IN_MEMORY * size, f"reading {self.name}")


def existing(path: PathLike) -> Path:
    """The path, which must exist."""
    if not isinstance(path, str | os.PathLike) or not str(path).strip():
        raise InputError(f"Give the path of a file, not {path!r}.")
    found = Path(path).expanduser()
    if not os.path.exists(found):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        raise InputError(f"The file {path} does not exist.")
    return found


def sources_in(path: Path) -> list[Source]:
    """The file itself, an archive's data files, or those of a folder and of its archives."""
    if path.is_dir():
        files = sorted(path.rglob("*"))
        wanted = [f for f in files if f.is_file() and _is_data(f.name, (*_DATA_SUFFIXES, ".zip"))]
        return [source for file in wanted for source in sources_in(file)]
    if path.suffix.lower() in WORKBOOK_SUFFIXES or not Source(path).read(4).startswith(b"PK\3\4"):
        if path.suffix.lower() == ".zip":
            raise InputError(f"{path.name} is not a zip archive, or is empty. Fetch it again.")
        return [Source(path)]
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.namelist()
    except _UNREADABLE:
        raise InputError(f"{path.name} is a truncated or damaged zip archive.") from None
    if _WORKBOOK_PARTS.intersection(members):
        return [Source(path)]
    return [Source(path, m) for m in members if _is_data(PurePosixPath(m).name, _DATA_SUFFIXES)]


def one_source(path: PathLike, year: int | None = None) -> Source:
    """The one data file that a path leads to; `year` chooses among several by their names."""
    found = existing(path)
    sources = sources_in(found)
    if not sources:
        raise InputError(f"{found.name} holds no CSV file, workbook or R file.")
    if year is not None and any(source.year for source in sources) and sources != [Source(found)]:
        sources = for_year(sources, year, found.name)
    if len(sources) > 1:
        names = listed(source.filename for source in sources)
        raise InputError(
            f"{found.name} holds several files: {names}. Give the year, or the file itself."
        )
    return sources[0]


def for_year(sources: list[Source], year: int, where: str) -> list[Source]:
    """The sources whose names carry this year."""
    chosen = [source for source in sources if str(source.year) == str(year)]
    if not chosen:
        years = sorted({source.year for source in sources if source.year})
        raise InputError(f"{where} has no file for {year!r}; it has {listed(years, most=30)}.")
    return chosen


def decode(data: bytes, name: str, *, partial: bool = False) -> str:
    """The text, whatever its encoding. With `partial`, the bytes may stop inside a character."""
    encoding = next((e for mark, e in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), "")
    head = data[:4096]
    if not encoding and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8-sig", errors="replace" if partial else "strict")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"{name} is truncated or damaged {encoding.upper()} text.") from None
        text = _decode_code_page(data.removeprefix(codecs.BOM_UTF8))
    if re.search(r"[\x00-\x08]", text[:4096].rstrip("\0")):
        raise InputError(f"{name} is neither text nor a workbook. Save it as CSV or xlsx.")
    return text.lstrip("\ufeff").rstrip("\x1a\0")


def _decode_code_page(data: bytes) -> str:
    mostly_utf8 = data.decode("utf-8", errors="surrogateescape")
    strays = len(_STRAY_BYTE.findall(mostly_utf8))
    if len(re.findall(r"[^\x00-\x7f]", mostly_utf8)) >= 3 * strays:
        return _STRAY_BYTE.sub(
            lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), mostly_utf8
        )
    # A file of numbers has too few accents for statistics to tell the western pages apart, so a
    # page that turns each of them into a letter is tried first.
    accents = b" ".join(re.findall(rb"[\x80-\xff]+", data)[:1000])
    if max(map(len, accents.split())) <= 2:
        readings = {page: accents.decode(page, errors="replace") for page in _WESTERN_CODE_PAGES}
        pages = [page for page, text in readings.items() if _WESTERN_TEXT.fullmatch(text)]
        if "cp1252" in pages or not pages:
            return data.decode("cp1252", errors="replace")
        return data.decode(max(pages, key=lambda page: sum(map(str.islower, readings[page]))))
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[A-Za-z\x80-\xff]+", data[:1_000_000]))
    guess = from_bytes(words, cp_isolation=_CODE_PAGES).best()
    return data.decode(guess.encoding if guess else "cp1252", errors="replace")


def _is_data(filename: str, suffixes: Iterable[str]) -> bool:
    lower = filename.lower()
    return lower.endswith(tuple(suffixes)) and not lower.startswith((".", "~$", "readme"))
