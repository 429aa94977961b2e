import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("width", "height"), [(390, 844), (1366, 768)])
def test_it_opens_on_four_named_lights_and_age_on_four_whites(visit, width, height):
    visitor = visit(viewport={"width": width, "height": height}).open("metamerism")
    expect(visitor[".sight"]).to_contain_text(["Daylight", "Tungsten", "Fluorescent", "White LED"])
    expect(visitor[".sight .difference"].first).to_have_text("0.00")
    for shown in (visitor["main .tabs"], visitor[".sight"].last):
        expect(shown).to_be_in_viewport(ratio=1)
    visitor.open("metamerism", part="age")
    expect(visitor[".sight"]).to_have_count(2)
    expect(visitor[".sight"].last).to_be_in_viewport(ratio=1)
    colours = "swatches => new Set(swatches.map(each => each.title)).size"
    seen = [each.locator(".swatch").evaluate_all(colours) for each in visitor[".sight"].all()]
    assert seen == [1, 4]


def test_the_49_are_fetched_on_first_use(visit):
    visitor = visit(service_workers="block").open("metamerism")
    assert not any("/observers." in url for url in visitor.urls)
    visitor.open("metamerism", part="people")
    expect(visitor[".people > div"]).to_have_count(49)
    visitor.shows("392–714 nm")
    assert any("/observers." in url for url in visitor.urls)


def test_a_link_to_a_model_observer_unfolds_it(user):
    user.open("metamerism", part="people", shift="4").shows("your observer sees")


def test_each_example_pair_is_confused_by_its_own_kind(user):
    user.open("metamerism", part="dichromats").shows("no test of anyone's eyes")
    for at, kind in enumerate(("Protan", "Deutan", "Tritan"), start=1):
        user.button(kind).click()
        seen = [float(text) for text in user.settled()[".sight .difference"].all_inner_texts()]
        assert seen[at] == min(seen) < seen[0] / 10


def test_an_index_says_when_a_mismatch_was_taken_out(user):
    expect(user.open("metamerism")["main"]).not_to_contain_text("taken out")
    user.open("metamerism", b="10YR 5.1/2").shows("Each index has that difference taken out")
