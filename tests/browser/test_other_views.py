import re

from playwright.sync_api import expect

from shikisa import FittedFormula, delta_e, studies
from shikisa.munsell.spectra.chips import matt_chips
from support import close
from support.colours import random_pairs
from support.tiles import text_table


def test_the_atlas(user):
    user.open("atlas", colour="10YR 3.1/2.2").shows("very dark grayish brown")
    user.button("10YR 3/2").click()
    expect(user.field("colour")).to_have_value("10YR 3/2")
    user.page.get_by_role("slider", name="Hue").press("Home")
    user.shows("Hue page 2.5R")
    user["[data-figure^=page] [aria-label=rect] rect"].first.click(force=True)
    expect(user.field("colour")).to_have_value("2.5R 1/2")


def test_metamerism_follows_its_sliders(user):
    expect(user.open("metamerism")["[data-light]"]).to_have_count(29)
    expect(user["[data-light=D65]"]).to_contain_text("0.00 / 0.00")
    expect(user["[data-light=A]"]).not_to_contain_text("0.00")
    user.field("strength").press("Home")
    expect(user["[data-light=A]"]).to_contain_text("0.00 / 0.00")
    user.open("metamerism", part="age").field("age").fill("20")
    user.shows("differs by ΔE*ab 0.00 at age 20")
    user.field("b").fill("chip(5R 4/14)")
    user.shows("do not match to begin with")


def test_the_f_test_needs_no_scipy(visit):
    visitor = visit().open("studies", data="combvd")
    visitor.shows("NCDF is significantly worse than CIEDE2000")
    assert not visitor.host.fetched("scipy") and not visitor.host.fetched("library")


def test_a_fit_to_your_own_pairs_is_saved_and_used(user):
    first, second = (lab[::2].round(2) for lab in random_pairs(160))
    visual = delta_e(first, second, "ciede2000").round(2)
    rows = ([*a, *b, v] for a, b, v in zip(first, second, visual, strict=True))
    user.open("studies", part="fit", data="file", name="Tiles")
    user.upload("pairs.csv", text_table(["L1,a1,b1,L2,a2,b2,visual"], *rows))
    user.button("Fit and validate").click()
    user.shows("Colour regions held out")
    saved = FittedFormula.from_json(user.download(user.button("Save the formula file")))
    here = studies.fit_formula(studies.VisualData(first, second, visual))
    close(saved.numbers, here.numbers, 1e-3)

    user.field("data").select_option("combvd")
    expect(user.button("Save the formula file")).to_have_count(0)
    user.field("data").select_option("file")
    user.link("Use in Compare").click()
    user.open("compare", a="50 10 10", b="51 12 9")
    user.shows_delta_e(f"{delta_e([50, 10, 10], [51, 12, 9], saved):.2f}", "custom")
    user.button("Remove “Tiles”").click()
    user.upload("fit.json", saved.to_json(), "details")
    expect(user["[data-formula=custom]"]).to_contain_text("Tiles")
    user.button("Remove “Tiles”").click()

    user.open("studies", part="fit", data="file", name="Tiles").shows("Colour regions held out")
    user.upload("pairs.csv", "L1,a1,b1,L2,a2,b2,visual\n50,0,0,51,0,0,1\n")
    expect(user.button("Save the formula file")).to_have_count(0)


def test_a_fit_can_be_cancelled(user):
    user.open("studies", part="fit", data="combvd").button("Fit and validate").click()
    user[".working progress[value]"].wait_for()
    user.button("Cancel").click()
    expect(user.button("Fit and validate")).to_be_enabled()
    user.open("compare", a="50 0 0", b="53 0 0").shows_delta_e("3.00")


def test_a_panels_tolerance_goes_to_batch(user):
    user.open("studies", part="panel", panel_formula="cmc").shows("Simulated panel")
    link = user.page.get_by_role("link", name="Batch's tolerance")
    tolerance = re.search(r"[\d.]+", link.inner_text())[0]
    link.click()
    user.shows("The settings in this link will apply")
    user.upload("lots.csv", "name,L,a,b\nLot,50,1,2\n")
    expect(user.field("tolerance")).to_have_value(tolerance)
    expect(user.field("formula")).to_have_value("cmc")


def test_the_derived_basis_drives_spectra(user):
    user.open("studies", part="chips").link("Use the derived basis in Spectra").click()
    expect(user.field("basis")).to_have_value("derived")
    assert "64.97  26.55  46.89" not in user.settled()["main"].inner_text()


def test_the_thesis_tables_have_a_switch_to_standard_cielab(user):
    user.open("studies", part="derive").shows("142 of the 148 printed cells agree")
    user.page.get_by_role("radio", name="As standardised").check()
    user.shows("94 of the 148 printed cells agree")


def test_spectra_takes_the_learned_basis_or_your_own(user):
    user.open("spectra", basis="learned").shows("Learned part")
    user.open("spectra", basis="own").shows("Choose a file of your own chips")
    rows = ([f"chip {n}", *values] for n, values in enumerate(matt_chips()[1][::7]))
    user.upload("chips.csv", text_table(["name", *range(380, 781, 5)], *rows))
    expect(user["[role=alert]"]).to_have_count(0)
    user.shows("5YR 6/8")
    user.button("Clear").click()


def test_the_older_fit_leaves_the_front_but_its_links_work(user):
    user.open("compare", power="0.5", a="50 0 0", b="50 4 0").shows_delta_e("2.00", "cie76")
    user.shows("+4.00", ".deltas")
    expect(user["[data-formula=ncdf-fit]"]).to_have_count(0)
    user.open("batch", formula="ncdf-fit").upload("lots.csv", "name,L,a,b\nLot,50,1,2\n")
    expect(user.field("formula")).to_have_value("ncdf-fit")
