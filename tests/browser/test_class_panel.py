import json
import tomllib

from playwright.sync_api import expect

from support import ROOT

STORED = json.loads((ROOT / "tests" / "stored" / "class-panel-1.json").read_bytes())
KEY = "shikisa.class-panel-1"
(SITTING,) = STORED["storage"][KEY]
LESSON = tomllib.loads((ROOT / "py/shikisa/views/lessons/course/6.toml").read_text("utf-8"))
EXPERIMENT_STEP = [step.get("exercise") for step in LESSON["steps"]].index("class") + 1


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


def open_experiment(visitor):
    return visitor.open("lessons", lesson="6", step=EXPERIMENT_STEP, seed=SITTING["seed"])


def test_a_student_answers_by_tap_and_key_through_an_undo_and_a_reload(visit):
    student = open_experiment(visit(width=390))
    for tile, colour in zip(range(2), STORED["pairs"][0], strict=True):
        drawn = "rgb({}, {}, {})".format(*bytes.fromhex(colour[1:]))
        expect(student[".class-surround span"].nth(tile)).to_have_css("background-color", drawn)
    for digit in SITTING["answers"][:5]:
        student[".class-choices button"].nth(int(digit)).click()
    student.page.keyboard.press("2")
    student.shows("Pair 4 of 24")
    student.page.keyboard.press("Backspace")
    student.page.reload()
    student.shows("Pair 3 of 24")
    for digit in SITTING["answers"][5:]:
        student.page.keyboard.press(str(int(digit) + 1))
    # The tag and the check differ from student to student.
    student.shows(STORED["line"][8:-4], ".class-line")
    assert student.errors == []


def test_stored_answers_still_open_and_can_be_erased(visit):
    script = f"localStorage['{KEY}'] = {json.dumps(json.dumps([SITTING]))}"
    student = open_experiment(visit(script=script))
    student.shows(STORED["line"], ".class-line")
    student.page.once("dialog", lambda dialog: dialog.accept())
    student.button("Start again").click()
    student.shows("Pair 1 of 24")
