from playwright.sync_api import expect

from tooling.site import assemble

PAIR = {"a": "50 0 0", "b": "52 0 0"}


def unplug(visitor):
    visitor.host.go_offline()
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    visitor.page.reload()


def test_after_one_visit_it_works_with_no_network(visit):
    visitor = visit().open(**PAIR).kept_on_device()
    unplug(visitor)
    visitor.field("b").fill("57 0 0")
    visitor.shows_delta_e("7.00")
    visitor.open("atlas").shows("Nearest chips")
    visitor.open("metamerism").shows("Observer index")


def test_it_can_be_installed(visit):
    visitor = visit().open().kept_on_device()
    tools = visitor.context.new_cdp_session(visitor.page)
    assert tools.send("Page.getAppManifest")["errors"] == []
    errors = tools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}


def test_one_control_fetches_everything_ahead_of_a_class(visit):
    visitor = visit().open("studies", data="combvd")
    visitor.button("Menu").click()
    visitor.page.get_by_role("button", name="Fetch everything").click()
    visitor.shows("Everything is on this device.", "dialog")
    unplug(visitor.kept_on_device())
    visitor.open("studies", part="fit").button("Fit and validate").click()
    visitor.shows("Colour regions held out")
    assert visitor.download(visitor.button("Download as PNG")).startswith(b"\x89PNG")


def version(visitor):
    return visitor["meta[name=shikisa-version]"].get_attribute("content")


def test_a_new_deployment_replaces_the_old_whole(visit, host, tmp_path):
    visitor = visit().open(**PAIR).kept_on_device()
    old, old_script = version(visitor), visitor["script[type=module]"].get_attribute("src")
    assemble(tmp_path / "new", salt="new")

    host.folder, host.faults = tmp_path / "new", {"assets/app.": "missing"}
    visitor.page.evaluate(
        """async () => { const own = await navigator.serviceWorker.ready; await own.update();
            while (own.installing) await new Promise((r) => setTimeout(r, 50)) }"""
    )
    visitor.page.reload()
    visitor.shows_delta_e("2.00")
    assert version(visitor) == old, "half a deployment must not be taken"

    host.faults = {}
    visitor.page.reload()
    visitor.shows("A new version of Shikisa is ready")
    assert version(visitor) == old
    visitor.field("b").fill("58 0 0")
    with visitor.page.expect_navigation(wait_until="load", url=lambda _: True):
        visitor.button("Reload").click()
    expect(visitor["meta[name=shikisa-version]"]).not_to_have_attribute("content", old)
    visitor.shows_delta_e("8.00")
    assert visitor.page.evaluate("async (url) => !(await caches.match(url))", old_script)
    unplug(visitor)
    visitor.shows_delta_e("8.00")
