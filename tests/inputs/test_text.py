import pytest

from hoistwright.inputs.errors import RefusedError
from hoistwright.inputs.text import decoded

WESTERN = ["°", "€", "Ø", "Kran Süd", "“x”", "Ø60.3×4"]
FORMS = ["name\n{}", "# encoding: cp1252\n# {}\nformat = 1", "name;rated_load\n{};1 t\n"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_unicode_is_read_as_written_however_little_of_it_there_is(encoding):
    texts = [form.format(it) for form in FORMS for it in (*WESTERN, "Žďár", "起重机", "Кран №1")]
    assert [decoded(text.encode(encoding)) for text in texts] == [(text, False) for text in texts]


def test_the_western_code_page_is_read_as_a_guess():
    texts = [form.format(it) for form in FORMS for it in WESTERN]
    assert [decoded(text.encode("cp1252")) for text in texts] == [(text, True) for text in texts]


@pytest.mark.parametrize(("word", "encoding"), [("šťastný", "cp1250"), ("起重机", "gbk")])
def test_another_code_page_leaves_the_figures_whole(word, encoding):
    text, is_guess = decoded(f"# {word}\nload = 1.5".encode(encoding))
    assert is_guess and text.endswith("\nload = 1.5")


def test_utf_16_without_its_mark_is_refused():
    with pytest.raises(RefusedError, match="UTF-8"):
        decoded("format = 1".encode("utf-16-le"))
