"""`radhaz signs`: what is printed is read back."""

import pypdf
from driving import DISH, YAGI, run, write

CONTACT = "Ops *desk* #1, 555-0100"


def printed(keys, **filing):
    done = run("signs", write("a.yaml", keys | {"filing": filing}), "-o", "signs.pdf")
    assert done.exit_code == 0, done.stderr
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader("signs.pdf").pages]


def test_each_sign_has_its_word_its_source_how_to_behave_and_the_contact():
    first, *signs = printed(YAGI | {"name": "#mast $1$"}, contact=CONTACT)
    words = ["NOTICE", "CAUTION", "WARNING"]
    assert [sign.split()[0] for sign in signs] == words
    assert all(word in first for word in (*words, "U1", "C1", "#mast $1$"))
    for sign, behavior in zip(signs, ("Keep out", "Do not enter", "lock out"), strict=True):
        assert all(part in sign for part in ("earth station", behavior, CONTACT))


def test_a_terminal_in_motion_gets_a_label_with_its_distance():
    _, label = printed(DISH | {"in_motion": True}, contact=CONTACT)
    assert all(part in label for part in ("Hub", "32 m", "104 ft", "feed", CONTACT))  # 31.53 m


def test_signs_need_a_contact_and_the_fccs_limits():
    for keys, says in (
        (DISH, "contact"),
        (DISH | {"standard": "icnirp-2020", "filing": {"contact": CONTACT}}, "FCC's signs"),
    ):
        done = run("signs", write("a.yaml", keys), "-o", "signs.pdf")
        assert (done.exit_code, says in done.stderr) == (2, True)
