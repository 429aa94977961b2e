from playwright.sync_api import expect

# Equal energy, which is illuminant E.
FLAT_LAMP = "nm,power\n" + "".join(f"{nm},3\n" for nm in range(380, 785, 5))


def test_a_temperature(user):
    user.open("metamerism").field("illuminant").select_option("other")
    user.field("kelvin").fill("3400")
    user.button("Use").click()
    user.shows("3400K", ".sights")
    expect(user.field("illuminant")).to_have_value("3400K")


def test_a_lamps_file_is_kept_in_the_address(user):
    user.open(illuminant="E").shows("E/2°")
    under_e = user["[data-live] [data-formula=ncdf] output"].inner_text()
    user.open(illuminant="A").field("illuminant").select_option("other")
    user.upload("notes.txt", "no spectrum here", "dialog")
    expect(user["dialog [role=alert]"]).to_be_visible()
    user.upload("desk.csv", FLAT_LAMP, "dialog")
    user.shows("lamp/2°")
    user.page.wait_for_url(lambda url: "illuminant=lamp(" in url)
    user.page.reload()
    user.settled().shows_delta_e(under_e)
    expect(user["[name=illuminant] option:checked"]).to_have_text("Your lamp")


def test_closing_the_dialog_leaves_the_light_as_it_was(user):
    user.open(illuminant="D50").field("illuminant").select_option("other")
    user.button("Close").click()
    expect(user.field("illuminant")).to_have_value("D50")
