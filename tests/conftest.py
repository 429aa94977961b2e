from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--other-browsers", action="store_true", help="Firefox ESR and WebKitGTK too")


def pytest_ignore_collect(collection_path, config):
    if collection_path.name == "test_other_browsers.py":
        return not config.getoption("--other-browsers")
    return None
