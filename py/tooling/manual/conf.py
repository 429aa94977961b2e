"""Sphinx's configuration."""

project = "Shikisa"
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "tooling.manual.extension",
]
myst_heading_anchors = 3
suppress_warnings = ["misc.highlighting_failure"]  # Pygments knows only part of JSX

autodoc_typehints = "none"  # the docstrings give the types in plain words
autodoc_member_order = "groupwise"
napoleon_google_docstring = False
napoleon_custom_sections = [("Attributes", "params_style")]  # one entry may name several
napoleon_use_param = False
napoleon_use_rtype = False
default_role = "code"
add_module_names = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = "Shikisa 色差"
html_copy_source = False
html_show_copyright = False
html_domain_indices = False
html_use_index = False
html_search_language = "en-ja"
html_static_path = ["theme/manual.css"]
html_css_files = ["manual.css"]
templates_path = ["theme"]
html_sidebars = {
    "**": [
        "sidebar/brand.html",
        "open.html",
        "sidebar/search.html",
        "sidebar/scroll-start.html",
        "sidebar/navigation.html",
        "sidebar/scroll-end.html",
    ]
}
