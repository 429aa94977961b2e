"""The Studies view's address, and its colour field."""

from playwright.sync_api import expect


def test_studies_opens_at_its_released_address_and_shares_it(visit):
    visitor = visit()
    visitor.page.goto(f"{visitor.host.url}#/lab?part=chips&group=Y")
    visitor["main[data-view=studies] [data-figure=basis-Y]"].wait_for()
    visitor.button("Share").click()
    assert visitor["dialog input"].input_value().endswith("#/lab?part=chips&group=Y")


def test_the_colour_to_synthesise_is_drawn_in_its_field(visit):
    visitor = visit().open("studies", part="chips", colour="teal")
    expect(visitor["main input[type=color]"]).to_have_value("#008080")


def test_the_thesis_ranking_and_tile_tolerances_are_shown(visit):
    visitor = visit().open("studies", part="judge")
    expect(visitor["main"]).to_contain_text("Table 7.11", timeout=30_000)
    visitor.open("studies", part="panel")
    expect(visitor["main"]).to_contain_text("0.24 (0.24)", timeout=30_000)
