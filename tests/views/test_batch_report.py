import shikisa
from shikisa.text import translate
from shikisa.views.batch.report import printed_report


def judged(rows):
    samples = shikisa.read(b"name,L,a,b\n" + rows, "D65", 10)
    return shikisa.judge(samples, "Std", "cie76", 1)


def test_several_files_are_one_table_in_which_a_bad_file_is_an_error():
    report = printed_report(
        [
            ("a.csv", judged(b"Std,50,20,20\nA,53,24,20\n")),
            ("bad.csv", shikisa.ShikisaError("no_rows")),
            ("b.csv", judged(b"Std,60,20,20\nB,60.5,20,20\n")),
        ]
    )
    table = {translate(each.heading): list(map(translate, each.cells)) for each in report.columns}
    assert table["File"] == ["a.csv", "a.csv", "bad.csv", "b.csv", "b.csv"]
    assert table["Verdict"] == ["Standard", "Fail", "Error", "Standard", "Pass"]
    assert table["ΔE"] == ["0.000", "5.000", "–", "0.000", "0.500"]
    terms = [translate(value) for _, value in report.terms]
    assert terms.count("ΔE ≤ 1") == 1
    assert any(term.startswith("b.csv: Std: L* 60.00") for term in terms)
