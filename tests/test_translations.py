"""The game's own translations, a teacher's, choosing between them, and sharing across them."""

import json
import plistlib
import re
import shutil
import subprocess
import sys

import pytest

from game import system_language
from game.catalogue import PLACE, Catalogue
from game.cli.commands import run_command
from game.codes.codes import format_code, parse_code
from game.codes.pasted import check_word_in, shared_line
from game.codes.spec import WorldSpec
from game.language import LOCALE, spoken_code, spoken_name, tr
from game.storage import settings_text, translations
from game.storage.data_folder import open_data_folder
from game.storage.language_choice import speak_as_chosen
from game.storage.settings import SettingsFile
from game.storage.translations import OWN_LANGUAGES, catalogue_for, read_catalogue
from tests.made_up_language import every_catalogue, speaking
from tests.support import ROOT, SMALL
from tests.tools import translations as tool
from tests.tools.sentences import all_sentences
from tests.tools.translations import CODES

CHECK_WORD = "little panther"
HUD_LINE = ("", "World: {code} · check word: {word}")
POLISH = """msgid ""
msgstr "Language: pl\\n"

msgctxt "the language's own name"
msgid "English"
msgstr "Polski"

msgid "Back"
msgstr "Wróć"
"""


@pytest.fixture
def beside(tmp_path, monkeypatch):
    """The folder that a teacher puts files in."""
    for module in (translations, settings_text):
        monkeypatch.setattr(module, "game_folder", lambda: tmp_path)
    return tmp_path


@pytest.mark.parametrize("code", CODES)
def test_no_entry_is_missing_broken_or_left_in_english(code):
    catalogue = read_catalogue(LOCALE / f"{code}.po")
    assert (catalogue.broken_lines, catalogue.own_name) == ([], OWN_LANGUAGES[code])
    missing = [each.english for each in all_sentences() if each.key not in catalogue.translations]
    assert missing == [], "run: python -m tests.tools.translations"
    for sentence in all_sentences():
        forms = catalogue.translations[sentence.key]
        assert len(forms) == (2 if sentence.plural else 1), sentence.english
        assert forms[0].count("\n") == sentence.english.count("\n"), sentence.english
        has_english_words = re.search(r"[a-z] [a-z]{3,}", PLACE.sub("", sentence.english))
        assert forms[0] != sentence.english or not has_english_words, sentence.english


def test_gettext_s_own_tool_accepts_the_files(tmp_path):
    if not shutil.which("msgfmt"):
        pytest.skip("needs gettext's msgfmt")
    for code in CODES:
        subprocess.run(["msgfmt", "--check", "-o", tmp_path / "out.mo", LOCALE / f"{code}.po"], check=True)


@pytest.mark.parametrize(
    ("code", "expected"),
    [("de", "1,5 km, 1.200"), ("es", "1,5 km, 1.200"), ("fr", "1,5 km, 1\u00a0200"), ("en", "1.5 km, 1,200")],
)
def test_numbers_have_the_language_s_marks(code, expected):
    with speaking(catalogue_for(code)):
        assert tr("{km:.1f} km, {number:,}", km=1.5, number=1200) == expected


def test_the_list_of_missing_entries_can_be_filled_in_and_added(tmp_path, monkeypatch):
    for code in CODES:
        text = (LOCALE / f"{code}.po").read_text(encoding="utf-8")
        (tmp_path / f"{code}.po").write_text(text.replace('msgstr "Zufall"', 'msgstr ""'), encoding="utf-8")
    monkeypatch.setattr(tool, "LOCALE", tmp_path)
    monkeypatch.setattr(tool, "TEMPLATE", tmp_path / "farshore.pot")
    tool.add(tool.missing_list().replace("en: Random\nde: \n", "en: Random\nde: Würfeln\n"))
    assert tool.translations_of("de")["", "Draw"] == ("Zeichnen",)
    assert "en: Random" not in tool.missing_list()


@pytest.mark.parametrize(
    ("variables", "code"),
    [
        ({"LANG": "de_AT.UTF-8"}, "de"),
        ({"LANG": "de_DE@euro", "LC_ALL": "pt_BR"}, "pt"),
        ({"LANG": "de_DE", "LC_MESSAGES": "C"}, "en"),
        ({"LANG": "de_DE", "LANGUAGE": "ca:es:en"}, "es"),
        ({"LANG": "ja_JP.UTF-8"}, "en"),
        ({}, "en"),
    ],
)
def test_the_language_follows_linux(variables, code, monkeypatch):
    monkeypatch.setattr(system_language.sys, "platform", "linux")
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    speak_as_chosen([])
    assert spoken_code() == code


def test_the_language_follows_a_mac_s_preferences(tmp_path, monkeypatch):
    path = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    path.parent.mkdir(parents=True)
    path.write_bytes(plistlib.dumps({"AppleLanguages": ["nl-BE", "fr-BE", "en"]}, fmt=plistlib.FMT_BINARY))
    monkeypatch.setattr(system_language.sys, "platform", "darwin")
    monkeypatch.delenv("LANGUAGE")
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    speak_as_chosen([])
    assert spoken_code() == "fr"


@pytest.mark.skipif(sys.platform != "win32", reason="it asks Windows")
def test_windows_names_its_language():
    assert "-" in system_language._windows_languages()[0]


def test_the_flag_beats_the_pupil_who_beats_the_teacher_who_beats_the_system(
    beside, data_folder, monkeypatch
):
    def spoken(*arguments):
        speak_as_chosen(arguments)
        return spoken_code()

    monkeypatch.setenv("LANGUAGE", "pt")
    assert spoken() == "pt"
    (beside / "settings.ini").write_text("Language = French", encoding="utf-16")
    assert spoken() == "fr"
    assert not data_folder.exists()
    data_folder.mkdir()
    for text, code in (("Español", "es"), ("auto", "pt"), ("klingon", "fr")):
        (data_folder / "settings.ini").write_text(f"language = {text}", encoding="utf-8")
        assert spoken() == code
    assert "klingon" in SettingsFile(open_data_folder()).warnings[0]
    assert (spoken("info", "--language", "de"), spoken("--language=EN")) == ("de", "en")


def test_the_settings_change_the_language_at_once_and_remember(beside, player):
    (beside / "pl.po").write_text(POLISH, encoding="utf-8")
    player.choose("Settings", "Language")
    assert {*OWN_LANGUAGES.values(), "Polski"} <= set(player.words())
    player.press("down", "down", "down", "enter")
    assert {"Einstellungen", "Sprache", "Deutsch"} <= set(player.words())
    assert SettingsFile(open_data_folder()).values.language == "de"


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("pl.po", POLISH.encode()),
        ("PL_pl.po.txt", POLISH.encode("utf-16")),
        (
            "farshore.po",
            POLISH.replace("pl\\n", "pl\\nContent-Type: text/plain; charset=CP1250").encode("cp1250"),
        ),
    ],
)
def test_one_file_beside_the_game_adds_a_language(beside, name, data, monkeypatch):
    (beside / name).write_bytes(data)
    monkeypatch.setenv("LANGUAGE", "pl_PL")
    speak_as_chosen([])
    assert (spoken_name(), tr("Back"), tr("Quit")) == ("Polski", "Wróć", "Quit")
    assert SettingsFile(open_data_folder()).warnings == []


def test_a_teacher_s_file_corrects_the_game_s_own_and_its_broken_entries_are_named(beside):
    text = 'msgid "Back"\nmsgstr "Retour"\n\nmsgid "Near {landmark}"\nmsgstr "Nah {ort}"\n'
    (beside / "de.po").write_text(text, encoding="utf-8")
    assert "de.po, line 4: 1 entry" in SettingsFile(open_data_folder()).warnings[0]
    speak_as_chosen(["--language", "de"])
    assert (tr("Back"), tr("Quit"), tr("Near {landmark}", landmark="X")) == ("Retour", "Beenden", "Bei X")


def correct(beside, name, english="Back", translation="corrected", heading=""):
    text = f'msgid ""\nmsgstr "{heading}"\n\nmsgid "{english}"\nmsgstr "{translation}"\n'
    (beside / name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "chosen", "quit"),
    [
        ("de_DE.po", "de-DE", "Beenden"),
        ("de_DE.po", "de", "Beenden"),
        ("pt_BR.po", "pt_BR.UTF-8", "Sair"),
        ("pt-br.po.txt", "Português", "Sair"),
        ("pt_PT.po", "pt_PT", "Sair"),
        ("es_419.po", "es-419", "Salir"),
        ("en_US.po", "en_US", "Quit"),
        ("corrections.po", "corrections", "Beenden"),
        ("lb.po", "lb", "Quit"),  # another language, though its heading was copied from the German
    ],
)
def test_a_regional_file_is_laid_over_its_language(beside, monkeypatch, name, chosen, quit):
    correct(beside, name, heading="Language: de_DE" if name in ("corrections.po", "lb.po") else "")
    monkeypatch.setenv("LANGUAGE", chosen)
    speak_as_chosen([])
    assert (tr("Back"), tr("Quit")) == ("corrected", quit)


def test_another_region_is_offered_beside_its_language_and_has_its_corrections(beside, player):
    correct(beside, "de.po", "Quit", "Schluss")
    correct(beside, "de_DE.po", "Settings", "Optionen")
    correct(beside, "de_CH.po", "Back", "Retour")
    player.choose("Settings", "Language")
    assert [words for words in player.words() if "Deutsch" in words] == ["Deutsch", "Deutsch (CH)"]
    player.click("Deutsch (CH)")
    assert (tr("Quit"), tr("Settings"), tr("Back")) == ("Schluss", "Optionen", "Retour")
    speak_as_chosen(["--language", "de"])
    assert (tr("Quit"), tr("Settings"), tr("Back")) == ("Schluss", "Optionen", "Zurück")


def test_a_broken_file_is_named(beside, capsys):
    (beside / "pl.po").write_bytes(b"\x89PNG")
    assert SettingsFile(open_data_folder()).warnings == ["pl.po cannot be read as a .po file in UTF-8."]
    assert run_command(["info", "--language", "pl"]) == 2
    assert "pl.po cannot be read" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["--colour"], "unbekannte Argumente: --colour"),
        (["shot"], "diese Argumente fehlen: --out"),
        (["--size"], "Argument --size: ein Wert fehlt"),
        (["--size", "big"], "'big' ist keine ganze Zahl"),
        (["dance"], "'dance' geht nicht (wähle aus"),
        (["--json=1"], "es nimmt keinen Wert"),
        (["export", "--out", "a.png", "--map", "--unreal"], "geht nicht zusammen mit --map"),
    ],
)
def test_argparse_complains_in_the_language(words, complaint, capsys):
    assert run_command(["--language", "de", *words]) == 2
    assert complaint in capsys.readouterr().err


@pytest.mark.slow
@pytest.mark.parametrize("command", ["info", "doctor"])
def test_json_is_the_same_in_every_language(command, capsys):
    def answer(code):
        drawing = ["--renderer", "software"] if command == "doctor" else []
        assert run_command([command, "--seed", "4", *SMALL, *drawing, "--json", "--language", code]) == 0
        return json.loads(capsys.readouterr().out) | {"generation_s": 0}

    assert answer("fr") == answer("en")


def test_the_launcher_speaks_with_no_packages():
    script = "import game.launcher as it; it.speak_as_chosen(['--language=de']); print(it.tr('Quit'))"
    done = subprocess.run([sys.executable, "-S", "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "Beenden\n"


TEACHERS_LINES = (
    "世界 · code：{code} · 合言葉：{word}",
    "Мир · code: {code} · проверочное слово: {word}",
    "Świat: {code} · słowo: {word}",
    "{word} @ {code}",
)


@pytest.mark.parametrize(
    "spec",
    [WorldSpec("rund"), WorldSpec("42"), WorldSpec("amber-fox-ridge"), WorldSpec("été-7", "classic", 33)],
)
def test_the_line_of_any_language_opens_in_english(spec):
    teachers = [Catalogue({HUD_LINE: (line,)}) for line in TEACHERS_LINES]
    lines = []
    for catalogue in (*every_catalogue().values(), *teachers):
        with speaking(catalogue):
            lines.append(shared_line(format_code(spec), CHECK_WORD))
    assert [line for line in lines if line.startswith("World")] == lines[-2:]  # those shapes open no world
    for line in lines:
        for text in (line, line.upper(), f"[10:32] Sam: “{line}”!", f"Hallo\n{line}\n18:30 Uhr"):
            assert (parse_code(text)[0], check_word_in(text)) == (spec, CHECK_WORD), text


@pytest.mark.parametrize(
    ("text", "seed"),
    [
        ("Welt: rund", "welt-rund"),
        ("Welt: 42 · Prüfwort: little panther", "welt-42-prüfwort-little-panther"),
        ("Mundo: 7 · clase: cuarto b", "mundo-7-clase-cuarto-b"),
        ("Name: Tom\nAnimal: little panther", "name-tom-animal-little-panther"),
        ("18:30 · Tier: little panther", "18-30-tier-little-panther"),
        ("Welt: rund · check word: little panther", "welt-rund"),
    ],
)
def test_any_other_line_is_the_seed_that_it_always_was(text, seed):
    assert parse_code(text)[0] == WorldSpec(seed)
