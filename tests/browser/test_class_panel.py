import json

from playwright.sync_api import expect

from support import ROOT

STORED = json.loads((ROOT / "tests" / "stored" / "class-panel-1.json").read_bytes())


def test_the_teacher_pastes_a_chat_and_it_stays_out_of_the_address(user):
    line = STORED["line"]
    chat = f"Good morning\n{line}\nagain: {line}\n<b>{line[:-1]}</b>"
    user.open("studies", part="class").field("lines").fill(chat)
    user.shows("Students counted: 1. Lines left out: 2.")
    user.shows("Line 3 repeats line 2")
    user.shows("Line 4 is mistyped or cut short: <b>")
    user.shows("The thesis, 0.3", "[data-figure=class]")
    assert "SK1" not in user.page.url


def test_the_swatch_in_analyse_chips_does_not_wait_for_the_chips(user):
    user.open("studies", part="chips", group="unknown", colour="rgb(200 120 60)")
    expect(user["input[type=color]"]).to_have_value("#c8783c")
