"""What the tests of the Photo view share."""


def without_readings(user):
    """Remove the readings that a returning visitor has gathered."""
    button = user.open("photo").button("Remove all")
    if button.count():
        user.page.once("dialog", lambda dialog: dialog.accept())
        button.click()
    return user.settled()
