"""What must hold on every page."""

from axe_playwright_python.sync_playwright import Axe

_SERIOUS = ("serious", "critical")


def serious_findings(page):
    """What axe-core finds wrong with the page as it is now."""
    # Its preloading fetches stylesheets in a way that the CSP refuses; no rule in use needs it.
    options = {"resultTypes": ["violations"], "preload": {"assets": []}}
    violations = Axe().run(page, options=options).response["violations"]
    return [
        f"{page.url}: {violation['id']}: {node['html'][:200]}: {node['failureSummary']}"
        for violation in violations
        if violation["impact"] in _SERIOUS
        for node in violation["nodes"][:3]
    ]


def sideways_scroll(page):
    """In pixels. Wide things must scroll within themselves."""
    return page.evaluate(
        "document.documentElement.scrollWidth - document.documentElement.clientWidth"
    )
