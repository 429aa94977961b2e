"""A result belongs to its input. It is never shown, saved or printed for another."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

GOOD = "name,L,a,b\nStd,50,10,10\nLot,50.1,10,10\n"
BAD = "name,L,a,b\nStd,50,10,10\nLot,58,10,10\n"
REFUSED = "X,Y,Z\n0.2,0.21,0.22\n"
PASSED = "1 of 1 within tolerance"
NOTICE = '"There is no result for this input yet."'
# Keeps the page's requests from the worker, so that a result stays pending.
HOLD = """() => {
    const send = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) { held.push([this, message]) };
    window.release = () => {
        Worker.prototype.postMessage = send;
        for (const [worker, message] of held) send.apply(worker, message);
    };
}"""


@contextmanager
def answers_held(user):
    user.page.evaluate(HOLD)
    try:
        yield
    finally:
        user.page.evaluate("window.release()")


def printed(user):
    """The text of the page as it would be printed, with the notices that replace results."""
    user.page.emulate_media(media="print")
    text = user["main"].inner_text()
    notices = user[".result"].evaluate_all(
        "all => all.map(each => getComputedStyle(each, '::before').content)"
    )
    user.page.emulate_media(media="screen")
    return " ".join([text, *notices])


@pytest.fixture
def inspector(user):
    user.open("batch", standard="Std", tolerance="1").upload("good.csv", GOOD)
    user.shows(PASSED)
    assert PASSED in printed(user.settled())
    return user


def test_a_refused_file_has_no_verdict(inspector):
    inspector.upload("refused.csv", REFUSED)
    inspector[".problem"].first.wait_for()
    assert PASSED not in inspector["main"].text_content()
    assert "Y could run to 1 or to 100" in printed(inspector)


def test_a_file_that_is_being_read_has_no_verdict(inspector):
    with answers_held(inspector):
        inspector.upload("bad.csv", BAD)
        inspector.shows("bad.csv")
        assert PASSED not in inspector["main"].text_content()
    inspector.shows("0 of 1 within tolerance")
    assert "bad.csv" in printed(inspector.settled())


def test_an_error_takes_the_verdict_away_but_not_the_names_to_choose_from(inspector):
    inspector.field("standard").fill("Lo t")
    expect(inspector[".result"]).to_have_count(0)
    expect(inspector["datalist option[value=Lot]"]).to_have_count(1)
    with answers_held(inspector):
        inspector.field("standard").fill("Lot")
        inspector[".working"].wait_for()
        assert PASSED not in inspector["main"].text_content()
    inspector.shows(PASSED)


def test_a_verdict_is_not_printed_for_another_tolerance(inspector):
    with answers_held(inspector):
        inspector.field("tolerance").fill("0.01")
        inspector[".result[aria-busy=true]"].wait_for()
        assert PASSED not in printed(inspector)
        assert NOTICE in printed(inspector)
    inspector.shows("0 of 1 within tolerance")
    assert NOTICE not in printed(inspector.settled())


def test_a_half_typed_colour_keeps_the_layout_but_prints_no_difference(user):
    user.open("compare", a="5R 4/14", b="5R 5/12")
    difference = user["[data-formula=ncdf] output"].inner_text()
    assert difference in printed(user)
    size = "result => [result.offsetWidth, result.offsetHeight]"
    before = user[".result"].first.evaluate(size)
    user.field("b").fill("5R 5/")
    user[".result[inert]"].first.wait_for()
    assert user.settled()[".result"].first.evaluate(size) == before
    assert difference not in printed(user)


def test_a_figure_that_follows_a_slider_is_saved_only_once_it_has_caught_up(user):
    figure = user.open("spectra", part="mixing")["figure"].first
    save = figure.get_by_role("button", name="Download as CSV")
    before = user.download(save)
    with answers_held(user):
        user.field("share").fill("10")
        expect(save).to_be_disabled()
        expect(figure).to_be_visible()
        expect(user[".result[inert]"]).to_have_count(0)
    assert user.download(save) != before
