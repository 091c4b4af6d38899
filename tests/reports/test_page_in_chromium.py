import os
import shutil

import pytest
from playwright.sync_api import Error, expect, sync_playwright

NAME = "</script><img src=x onerror=alert(1)>"
MODEL = f"""
    structure: {{system: frame, construction: cast-in-place, finish: ordinary, partitions: masonry}}
    plan: {{length: 12 m, width: 6 m}}
    seismic: {{gbj11: {{intensity: 8, site_class: II, source: near, category: C}}}}
    storeys: [{{name: L1..L3, height: 3.3 m, weight: 900 kN, stiffness: 200 MN/m}}]
    grid: {{x: {{1: 0 m, 2: 6 m, 3: 12 m}}, y: {{A: 0 m, B: 6 m}}}}
    columns:
      - {{at: grid, storeys: all, section: 500x500 mm, concrete: C30, clear_height: 2.7 m, forces: {{N: 1500 kN}}}}
      - {{name: "{NAME}", at: A2, storeys: L2, section: 500x500 mm, concrete: C30, clear_height: 2.7 m,
         forces: {{N: 3600 kN}}}}
    """


@pytest.fixture
def page():
    with sync_playwright() as playwright:
        installed = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
        try:
            browser = playwright.chromium.launch(executable_path=installed)
        except Error:
            if os.environ.get("CI"):
                raise
            pytest.skip("No Chromium: run `playwright install chromium`")
        yield browser.new_page()
        browser.close()


def test_filters_a_calculation_and_a_plan(cli, write, tmp_path, page):
    report, faults, requests = tmp_path / "report.html", [], []
    cli("check", write(MODEL), "-o", report)
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda fault: faults.append(fault))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(report.as_uri())

    page.select_option("[name=rule]", "hoidap.column-axial-ratio")
    expect(page.locator(".filtered")).to_have_text("Filtered: 18 checks shown")
    page.select_option("[name=storey]", label="L2")
    expect(page.locator(".filtered")).to_have_text("Filtered: 6 checks shown")
    page.select_option("[name=status]", "fail")
    expect(page.locator(".rule:visible")).to_have_count(1)

    page.locator(".check:visible").click()
    expect(page.locator(".check:visible")).to_contain_text(NAME)
    expect(page.locator(".calculation")).to_contain_text("3600 kN / (0.25 m2 × 15 MPa)")
    expect(page.locator(".calculation")).to_contain_text("Q114")

    page.click("[type=reset]")
    expect(page.locator(".filtered")).to_have_text("")
    expect(page.locator(".plans line.low")).to_have_count(5)
    page.locator(".plans line.fail").dispatch_event("click")
    expect(page.locator("[name=subject]")).to_have_value(NAME)
    page.select_option(".plans select", label="L3")
    expect(page.locator(".plans line.fail")).to_have_count(0)

    assert page.evaluate("document.images.length > 3 && [...document.images].every(image => image.naturalWidth)")
    assert page.pdf(format="A4").startswith(b"%PDF")
    assert faults == []
    assert [url for url in requests if not url.startswith("data:")] == [report.as_uri()]
