import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

MARKUP = "<img src=x onerror=alert(1)><b id=injected>"


def cells(page, first):
    return page.locator("section:visible tr", has_text=first).first.locator("td")


def test_typing_gives_limits_a_diagram_and_a_link_that_gives_the_same(visit):
    page = visit("")
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.type("25H7/g6")
    hole = ["hole", "H7", "25", "+21", "0", "25.021", "25.000"]
    expect(cells(page, "hole")).to_have_text(hole)
    expect(page.get_by_text("clearance 7 to 41 µm")).to_be_visible()
    expect(page.locator(".sources")).to_contain_text("ISO 286-1:2010")
    expect(page.locator("figure img")).to_have_js_property("complete", True)
    assert page.locator("figure img").evaluate("image => image.naturalWidth") > 100

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#notice")).to_have_text("The link is copied")
    link = page.evaluate("navigator.clipboard.readText()")
    expect(cells(visit(link[link.index("#") :], locale="ru-RU"), "hole")).to_have_text(hole)

    page.get_by_role("button", name="RU", exact=True).click()
    expect(cells(page, "вал")).to_have_text(["вал", "g6", "25", "-7", "-20", "24,993", "24,980"])


def test_a_slip_is_pointed_at_and_markup_stays_text(visit):
    page = visit("#/lookup?text=25H77")
    expect(page.locator("mark")).to_have_text("77")
    page.get_by_role("link", name="did you mean 25H7?").click()
    expect(page.get_by_role("heading", name="25H7", exact=True)).to_be_visible()
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("25H77")
    page.get_by_role("searchbox").fill(MARKUP)
    expect(page.locator(".excerpt")).to_have_text(MARKUP)
    assert page.locator("#injected").count() == 0


def test_a_late_answer_does_not_replace_a_newer_one(visit):
    page, held = visit("#/lookup"), []
    page.route(re.compile(r"text=25H7&"), lambda route: held.append(route))
    with page.expect_request(re.compile(r"text=25H7&")):
        page.get_by_role("searchbox").fill("25H7")
    with page.expect_event("requestfailed"):
        page.get_by_role("searchbox").fill("40k6")
    expect(page.locator("#lookup h2")).to_have_text("40k6")


def test_every_example_has_an_answer_without_an_error(visit):
    page = visit("", locale="ru-RU")
    examples = page.evaluate("import('./static/examples.js').then(module => module.EXAMPLES)")
    for view, groups in examples.items():
        for label, fields in (example for _, *group in groups for example in group):
            with page.expect_response(re.compile(r"/page/(lookup|answer)")) as asked:
                page.evaluate("to => location.hash = to", f"#/{view}?{urlencode(fields)}")
            assert asked.value.ok, label
            assert not re.search(r'"unreadable"|"tone":"error"', asked.value.text()), label


def test_the_keyboard_leads_from_a_clearance_to_a_fit_and_its_gauges(visit):
    page = visit("")
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.press("Alt+3")
    expect(page.get_by_label("Size, mm").first).to_be_focused()
    page.keyboard.type("40")
    for key in ("Tab", "Tab", "2", "5", "Tab", "7", "5"):
        page.keyboard.press(key)
    page.get_by_role("link", name="H7/f7", exact=True).press("Enter")
    expect(page.locator("#lookup .fit")).to_contain_text("clearance 25 to 75 µm")
    page.locator("#lookup").get_by_role("link", name="Gauges").press("Enter")
    expect(cells(page, "GO").nth(2)).to_have_text("40.0055")
    page.get_by_role("heading", name="Limit gauges").click()
    page.keyboard.press("/")
    expect(page.get_by_label("Size or fit")).to_be_focused()


def test_a_chain_is_edited_shared_and_saved(visit, cli):
    page = visit("#/chain")
    closing = page.locator("#chain h4")
    expect(closing).to_contain_text("A0 = 1 +0.374/0")
    page.get_by_role("button", name="Add a link").click()
    page.keyboard.type("0,5 0/-0,1")
    page.get_by_label("Closing link must be").fill("0,5 +0,5/0")
    expect(page.locator("#chain .answer")).to_contain_text("0.5 +0.5/0: met")
    expect(page.locator("#chain figure")).to_have_count(3)
    page.reload()
    expect(closing).to_contain_text("A0 = 0.5 +0.474/0")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save").click()
    solved = cli("chain", "saved.yaml", files={"saved.yaml": saved.value.path().read_bytes()})
    assert "A0 = 0.5 +0.474/0" in solved.stdout

    page.get_by_role("button", name="Remove the link").last.click()
    expect(closing).to_contain_text("A0 = 1 +0.374/0")
    page.get_by_text("As a file").click()
    text = page.locator("textarea")
    text.fill(text.input_value().replace("worst-case", "guess"))
    expect(page.get_by_role("alert")).to_contain_text("Line 9")


def test_a_named_link_with_no_size_is_not_left_out(visit):
    page = visit("#/chain")
    page.get_by_label("Size, mm").last.fill("")
    expect(page.get_by_role("alert")).to_contain_text("A3 has no size")
    page.get_by_label("Link", exact=True).last.fill("")
    expect(page.locator("#chain h4")).to_contain_text("A0 = 40 +0.274/0")
    page.get_by_label("Size, mm").last.fill("39h10")
    expect(page.get_by_role("alert")).to_contain_text("a link has no name")


def test_tables_and_rules_are_searched_and_opened(visit):
    page = visit("#/tables")
    page.get_by_role("searchbox").fill("допуски квалитеты")
    page.get_by_role("link", name="Standard tolerances", exact=True).click()
    expect(page.locator("#tables h2")).to_have_text("Standard tolerances")
    page.get_by_role("searchbox").fill("30")
    expect(page.locator("#tables tbody tr")).to_have_text([re.compile(r"^1830.*91321")])
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download CSV").click()
    assert saved.value.suggested_filename == "limits-grades.csv"

    page.get_by_role("link", name="Rules").click()
    page.locator("#rules").get_by_role("searchbox").fill("far apart")
    page.get_by_role("link", name="Hole and shaft grades are far apart").click()
    page.get_by_role("link", name="Ø25H11/g6").click()
    expect(page.locator("#lookup .findings")).to_contain_text("more than two grades apart")


def test_the_page_asks_for_the_token_once(visit, serve):
    page = visit("#/lookup?text=25H7", serve(token="sesame"))
    page.locator("[name=token]").fill("sesam")
    page.keyboard.press("Enter")
    expect(page.get_by_text("That token was not accepted.")).to_be_visible()
    page.locator("[name=token]").fill("sesame")
    page.keyboard.press("Enter")
    expect(page.locator("#lookup h2")).to_have_text("25H7")
    page.reload()
    expect(page.locator("#lookup h2")).to_have_text("25H7")


@pytest.mark.parametrize("medium", ["screen", "print"])
def test_no_view_is_wider_than_a_phone(visit, medium):
    page = visit("#/check", viewport={"width": 360, "height": 700}, locale="ru-RU")
    page.emulate_media(media=medium)
    expect(page.locator("#check")).to_be_visible()
    wide = ["lookup?text=M12-6H/6g", "tables?name=limits/grades", "gauges?text=60E9/k6", "chain"]
    views = [*wide, "find?size=40&least=20&most=90", "rules", "standards?words=резьба"]
    for address in views if medium == "screen" else wide[:1]:
        page.evaluate("address => location.hash = `#/${address}`", address)
        expect(page.locator(f"#{address.partition('?')[0]} .answer .card").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), address
    expect(page.locator("nav")).to_be_visible(visible=medium == "screen")
