"""Every sentence can be translated, and no translation can break a message."""

import datetime
import re

import numpy as np
import pytest

import caresites
from caresites.core.base import languages
from caresites.core.base.dates import long_date
from caresites.core.base.notice import say, sentences, sites, speaking
from caresites.core.base.templates import finding, first_sentence, with_labels
from caresites.i18n import catalogue, sources
from caresites.tests.support import pseudo

CODES = sorted(languages.TONGUES.keys() - {"en"})
SITES = ("{n} site", "{n} sites")
FAR = "{n} areas are over {limit:count} m from a road (MAX_SNAP). Raise MAX_SNAP."


def test_no_sentence_in_the_source_is_unmarked():
    assert sources.all_unmarked() == []


@pytest.mark.parametrize(
    ("code", "is_found"),
    [
        ('raise InputError("The layer is empty.")', True),
        ('monitor.info(f"Read {n} rows")', True),
        ('say(f"Read {n}")', True),
        ("tr(LABEL)", True),
        ('say("{a}.", a="half a sentence")', True),
        ('say("Read {n} row.", "Read {n} rows.", n=n)', False),
        ('raise ValueError("not for planners")', False),
        ('key = "time limit"  # untranslated', False),
    ],
)
def test_the_scan_finds_a_sentence_that_no_translator_would_see(code, is_found):
    assert bool(list(sources.unmarked(code))) is is_found


def test_every_template_has_named_placeholders_and_can_be_translated_without_a_fault():
    known = pseudo.translations()
    assert [(key, fault) for key in known for fault in catalogue.faults(key, [e for e in key if e])] == []


@pytest.mark.parametrize("code", CODES)
def test_every_translation_keeps_the_placeholders_ids_and_first_sentence_of_its_english(code):
    known = languages.read_translations(languages.file_of(code))
    assert [(key, fault) for key in known for fault in catalogue.faults(key, known[key])] == []


@pytest.mark.parametrize("code", CODES)
def test_every_sentence_is_translated_and_none_is_stale(code):
    path, said = languages.file_of(code), pseudo.translations().keys()
    assert sorted(catalogue.entries(path).keys() - said) == [], "run: scripts/python -m caresites.i18n"
    assert sorted(said - languages.read_translations(path).keys()) == []


@pytest.mark.parametrize(
    ("french", "fault"),
    [
        ("À plus de {limit:count} m d'une route (MAX_SNAP) : {n} aires. Augmentez MAX_SNAP.", ""),
        ("{n} aires à {limite:count} m (MAX_SNAP). Augmentez MAX_SNAP.", "placeholders"),
        ("{n} aires à {limit} m (MAX_SNAP). Augmentez MAX_SNAP.", "placeholders"),
        ("{n} aires à {limit:count m (MAX_SNAP). Augmentez MAX_SNAP.", "braces"),
        ("{n} aires à {limit:count} m (MAX_ROUTE). Augmentez MAX_SNAP.", "parameter ids"),
        ("{n} aires à {limit:count} m, soit MAX_SNAP. Augmentez MAX_SNAP.", "fit for a paper"),
        ("{n} aires sont loin (MAX_SNAP). Augmentez MAX_SNAP, de {limit:count} m.", "first sentence"),
        ("{n} aires à {limit:count} m (MAX_SNAP). Augmentez « MAX_SNAP ».", "in quotes"),
    ],
)
def test_a_translation_that_would_change_a_message_is_found(french, fault):
    found = " ".join(catalogue.faults((FAR, ""), [french]))
    assert fault in found if fault else not found


def test_an_update_keeps_translations_and_drafts_and_drops_what_is_stale(tmp_path):
    path, here = tmp_path / "fr.ts", sources.Message(["core/a.py run"], {"n": "len(rows)"})
    keys = [SITES, ("<b>Go</b> & see\n", ""), ("Draft", ""), ("Old", "")]
    given = dict(
        zip(keys, [("{n} lieu", "{n} lieux"), ("<b>Allez</b> & voyez\n",), ("Ébauche",), ("Vieux",)])
    )
    catalogue.update(path, "fr", dict.fromkeys(keys, here), given)
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("<translation>É", '<translation type="unfinished">É'), encoding="utf-8")
    catalogue.update(path, "fr", dict.fromkeys([*keys[:3], ("New", "")], here), {})
    assert languages.read_translations(path) == {key: given[key] for key in keys[:2]}
    assert list(catalogue.entries(path)) == [*keys[:3], ("New", "")]
    assert all(each in path.read_text(encoding="utf-8") for each in ("Ébauche", "{n} is len(rows)"))


@pytest.mark.parametrize(("code", "zero"), [("fr", "0 one"), ("es", "0 many")])
def test_a_language_has_its_own_plurals_numbers_percent_signs_and_dates(code, zero):
    known = {SITES: ("{n} one", "{n} many"), ("August", ""): ("agosto",)}
    assert ("{day:d} {month} {year:d}", "") in pseudo.translations()
    known["{day:d} {month} {year:d}", ""] = ("{day:d} de {month} de {year:d}",)
    with speaking(languages.with_translations(code, known)):
        assert [str(sites(n)) for n in (0, 1, 12_000)] == [zero, "1 one", "12\xa0000 many"]
        assert str(say("Left {part:share}", part=0.125)) == "Left 12,5\xa0%"
        assert str(long_date(datetime.date(2030, 8, 2))) == "2 de agosto de 2030"


def test_the_conventions_hold_with_guillemets_and_inverted_marks():
    known = {("A {x}.", ""): ("Couche « {x}. Fin » vide (DEMAND).",), ("B?", ""): ("¿Otra? Use SITES.",)}
    known["“{label}”", ""] = ("« {label} »",)
    with speaking(languages.with_translations("es", known)):
        told = sentences(say("A {x}.", x="a"), say("B?"))
        assert str(first_sentence(told)) == "Couche « a. Fin » vide (DEMAND)."
        assert str(finding(told)) == "Couche « a. Fin » vide."
        assert str(with_labels(say("B?"), {"SITES": "Lieux"})) == "¿Otra? Use « Lieux »."


def test_the_numpy_api_stays_english():
    with (
        pseudo.as_french(),
        speaking(languages.language("fr")),
        pytest.raises(ValueError, match="only 2 sites"),
    ):
        caresites.locate(np.ones((2, 2)), [1, 1], 3)


def test_no_sentence_has_a_phrase_that_stopped_a_newcomer_or_gives_a_choice_by_its_number():
    choices = "AIM|COST_SOURCE|MISPLACED|PRIORITY_SCALE|REPEATED_[A-Z]+|ROAD_PRESET|TRAVEL_MODE|WORKLOAD"
    unclear = re.compile(
        r"\bLoss\b|site-to-site costs|in the table's unit|everyone who is today|closes none of"
        rf"|\b({choices})\)? to \d"
    )
    assert [text for key in pseudo.translations() for text in key if unclear.search(text)] == []


def test_a_french_list_has_a_no_break_space_before_each_semicolon():
    rules = say("The rule was that {rules:;}.", "The rules were these: {rules:;}.", n=2, rules=["a", "b"])
    assert "a; b" in str(rules)
    with speaking(languages.language("fr")):
        assert "a\xa0; b" in str(rules)
