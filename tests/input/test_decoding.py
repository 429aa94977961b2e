import random
import re
import struct
import tracemalloc
import zlib

import pytest

from shikisa.errors import ShikisaError
from shikisa.files.text.decoding import decode
from support import ROOT

RUSSIAN = "Красный синий Жёлтый эталон Образец проба зелёный Белый краска почва"
NAMES = {
    "cp932": "赤 青 黄色 標準 試料 サンプル 基準色 見本 あか 緑 塗料 黒褐色 ﾚｯﾄﾞ ｱｶ lot赤 臙脂 ℃",
    "gbk": "红色 蓝色 黄色 标准 样品 试样 绿 色 铜 白色 涂料 土壤 黑褐色 批次 浅蓝 深红",
    "cp950": "紅色 藍色 黃色 標準 樣品 試樣 綠 白色 塗料 土壤 黑褐色 批次 淺藍 深紅 青 土",
    "cp949": "빨강 파랑 노랑 표준 시료 샘플 초록 흰색 도료 토양 흑갈색 회색 기준",
    "cp1251": RUSSIAN,
    "koi8-r": RUSSIAN,
    "cp1252": "„Grün“ Weiß café Échantillon 10° 23°C Größe añil blå µm Nº it’s Ação Öl m² Lab® ±",
}


def table(names):
    return "name,L\n" + "".join(f"{name},50\n" for name in names)


def codes(decoded):
    return [note.code for note in decoded.notes]


@pytest.mark.parametrize("page", NAMES)
def test_names_are_right_or_come_with_a_note(page):
    names, pick = NAMES[page].split(), random.Random(1).sample
    for some in [[name] for name in names] + [pick(names, 2) for _ in range(40)]:
        data = table(some).encode(page)
        if data.decode(errors="ignore").encode() == data:
            continue  # valid UTF-8 is always taken as that
        decoded = decode(data)
        assert decoded.text == table(some) or "note.encoding_guessed" in codes(decoded), some
        assert decoded.text.count(",50\n") == len(some)
        if page in ("cp932", "cp1252"):
            assert decoded.text == table(some)
    assert decode(table(names).encode(page))[:2] == (table(names), page)


@pytest.mark.parametrize(
    ("page", "name"),
    [("cp1252", name) for name in NAMES["cp1252"].split()]
    + [(page, "基準色") for page in ("cp932", "utf-8", "utf-8-sig", "utf-16", "utf-16-be")],
)
def test_a_clear_encoding_needs_no_note(page, name):
    decoded = decode(table([name]).encode(page))
    assert (decoded.text, decoded.notes) == (table([name]), [])


@pytest.mark.parametrize("name", ["Café", "基準色 ロット"])
def test_a_stray_byte_spoils_only_itself(name):
    decoded = decode(table([name]).encode() + b"x\xff,60\n")
    assert decoded.text == table([name]) + "x\ufffd,60\n"
    assert decoded.notes[-1].fields == {"encoding": "utf-8", "line": "3"}


def test_a_comment_in_another_code_page():
    assert "Roof Tile" in decode((ROOT / "tests/faults/qtx_big5_comment.qtx").read_bytes()).text
    text = table(["基準色", "ロット", "見本"])
    assert decode("# 顏色 樣品\n".encode("cp950") + text.encode("cp932")).text.endswith(text)


def test_padding_goes_but_digits_are_never_joined():
    decoded = decode(b"name,L\nTile" + bytes(301) + b",5\x000\nb,\x0060\x00\n\x00\x00")
    assert decoded.text == "name,L\nTile,5\ufffd0\nb,60\n"
    assert [(note.code, note.fields) for note in decoded.notes] == [("note.nul", {"line": "2"})]


@pytest.mark.parametrize(
    ("data", "encoding", "code"),
    [
        (random.Random(1).randbytes(500), None, "not_text"),
        (zlib.compress(str(list(range(999))).encode()), None, "not_text"),
        (struct.pack("<200f", *range(200)), None, "not_text"),
        (struct.pack("<200h", *range(200)), None, "not_text"),
        (table(["a"]).encode("utf-16-le"), "cp1252", "not_text"),
        (table(["é"]).encode("cp1252"), "utf-8", "encoding_wrong"),
        (b"a", "klingon", "encoding_unknown"),
    ],
    ids=range(7),
)
def test_refusals(data, encoding, code):
    with pytest.raises(ShikisaError) as refusal:
        decode(data, encoding)
    assert refusal.value.code == code


def test_line_ends_across_the_pieces_of_a_long_file():
    text = "".join(random.Random(2).choices(["abc", "\r", "\n", "\r\n"], k=400_000))
    assert decode(text.encode()).text == re.sub(r"\r+\n|\r", "\n", text)


def test_memory_stays_near_the_size_of_the_file():
    data = b"50,1,2\r\n" * 1_000_000
    tracemalloc.start()
    decode(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2.5 * len(data)
