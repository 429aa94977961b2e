"""Every step of every lesson, as a student takes it."""

import json

import pytest
from playwright.sync_api import expect

from shikisa.views import answer

LESSONS = json.loads(answer("lessons", "{}"))["result"]
STEPS = [step for lesson in LESSONS for step in lesson["steps"]]
PHONE = {"width": 390, "height": 844}
PROJECTOR = {"width": 1366, "height": 768}
IS_IN_SIGHT = """(selector) => {
    const bar = document.querySelector(".lesson-bar").getBoundingClientRect();
    const found = [...document.querySelector(".lesson-stage").querySelectorAll(selector)];
    return found.length > 0 && found.map((each) => each.getBoundingClientRect()).every((box) =>
        box.height > 0 && box.bottom <= innerHeight + 1 && box.top >= 0 &&
        (box.top >= bar.bottom - 1 || box.left >= bar.right));
}"""


def is_at(user, step, language="en"):
    expect(user[".lesson-bar h1"]).to_have_text(step["title"][language])
    expect(user[".lesson-bar"]).to_contain_text(step["words"][language])


def open_exercise(user, kind):
    ((lesson, number),) = (
        (lesson["number"], number)
        for lesson in LESSONS
        for number, step in enumerate(lesson["steps"], 1)
        if step["exercise"] == kind
    )
    user.open("lessons", lesson=lesson, step=number)[".exercise [data-live]"].wait_for()


@pytest.mark.parametrize("screen", [PHONE, PROJECTOR], ids=["phone", "projector"])
@pytest.mark.parametrize("language", ["en", "ja"])
def test_every_step_shows_its_words_and_its_figure(visit, language, screen):
    student = visit(locale=language, viewport=screen).open()
    student[".first-lesson"].click()
    hidden = []
    for step in STEPS:
        is_at(student, step, language)
        student[".lesson-stage"].locator(step["focus"]).first.wait_for()
        student.settled().settled()
        expect(student[".notice, .error"]).to_have_count(0)
        assert student.page.evaluate("document.documentElement.scrollWidth") <= screen["width"]
        if not student.page.evaluate(IS_IN_SIGHT, step["focus"]):
            hidden.append(step["title"]["en"])
        student["[rel=next]"].click()
    expect(student[".lesson-list li"]).to_have_count(6)
    assert hidden == [] and student.errors == []


def test_keys_and_a_clicker_move_on_but_a_slider_keeps_its_arrows(user):
    steps = LESSONS[2]["steps"]
    is_at(user.open("lessons", lesson=3, step=2), steps[1])
    user.page.keyboard.press("ArrowRight")
    is_at(user, steps[2])
    user.field("morph").press("ArrowRight")
    expect(user.field("morph")).to_have_value("1")
    user.field("morph").press("PageDown")
    is_at(user, steps[3])
    assert user.page.url.endswith("#/lessons?lesson=3&step=4")
    user.page.go_back()
    is_at(user, steps[2])


def test_the_view_is_live_and_the_answer_waits_to_be_asked_for(user):
    user.open("lessons", lesson=2).field("b").fill("5R 5.5/6")
    expect(user[".verdict .difference dd"]).to_contain_text("5.0")
    expect(user[".lesson-bar details p"]).to_be_hidden()
    user[".lesson-bar summary"].click()
    expect(user[".lesson-bar details p"]).to_be_visible()
    user.link("Leave the lesson, and open this in Compare").click()
    expect(user["main[data-view=compare] [name=b]"]).to_have_value("5R 5.5/6")


def test_a_page_is_put_in_order_by_keyboard(user):
    open_exercise(user, "order")
    user.button("Check").press("Enter")
    user.shows("In place:")
    chips = user[".shuffled button"]

    def colours():
        return chips.locator(".swatch").evaluate_all("(all) => all.map((one) => one.title)")

    def rgb(colour):
        return bytes.fromhex(colour[1:])

    def lightness(colour):
        return sum(weight * code**2 for weight, code in zip((2, 7, 1), rgb(colour), strict=True))

    rows = sorted(colours(), key=lightness, reverse=True)
    wanted = [
        colour
        for first in (0, 4, 8)
        for colour in sorted(rows[first : first + 4], key=lambda c: max(rgb(c)) - min(rgb(c)))
    ]
    for place, colour in enumerate(wanted):
        chips.nth(colours().index(colour)).press("Enter")
        chips.nth(place).press("Space")
        expect(chips.nth(place).locator(".swatch")).to_have_attribute("title", colour)
    user.button("Check").press("Enter")
    user.shows("All in place")


def test_a_guess_is_told_its_miss_on_each_axis(user):
    open_exercise(user, "guess")
    expect(user.button("Check")).to_be_disabled()
    for scale in user[".exercise fieldset"].all():
        scale.locator("label").first.click()
    user.button("Check").click()
    user.shows("You said 5R 3/2")
    user.shows("too low")


@pytest.mark.parametrize("kind", ["nearer", "darkens", "lamp"])
def test_a_pick_is_marked_and_another_can_be_tried(user, kind):
    open_exercise(user, kind)
    user[".option"].last.click()
    expect(user[".feedback p"]).to_have_count(2)
    user.button("Try another").click()
    user[".exercise [data-live]"].wait_for()
    expect(user[".feedback p"]).to_have_count(0)


def test_an_address_with_no_such_lesson_or_step_says_so(user):
    user.open("lessons", lesson=1, step=99).shows("no step “99”")
    user.open("lessons", lesson=9)
    expect(user[".notice.problem"]).to_be_visible()
    expect(user[".lesson-list li"]).to_have_count(6)


def test_the_words_are_no_part_of_start_up_and_every_step_works_offline(visit, host):
    student = visit().open().kept_on_device()
    script = student.page.evaluate(
        """Promise.all(performance.getEntriesByType("resource")
            .filter(({ name }) => name.endsWith(".js"))
            .map(async ({ name }) => (await fetch(name)).text())).then(String)"""
    )
    assert "Start with lesson 1" in script and STEPS[0]["title"]["en"] not in script
    host.go_offline()
    student.context.new_cdp_session(student.page).send("Network.clearBrowserCache")
    student.page.reload()
    student[".first-lesson"].click()
    for step in STEPS:
        is_at(student, step)
        student[".lesson-stage"].locator(step["focus"]).first.wait_for()
        assert student.settled()[".notice, .error"].all_inner_texts() == [], step["title"]["en"]
        student["[rel=next]"].click()
