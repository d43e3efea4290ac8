import io
import json
import socket

import pytest

import lexrank
from lexrank.cli import main
from lexrank.paths import SAMPLES
from tests.support import FIXTURES, sample_texts

LAKE = str(SAMPLES / "lake" / "documents")


def test_summarize_prints_what_the_library_gives(capsys):
    assert main(["summarize", LAKE, "--method", "degree", "--max-bytes", "300", "--stem"]) == 0
    expected = lexrank.summarize(sample_texts(), method="degree", max_bytes=300, stem=True)
    assert capsys.readouterr().out == expected.text + "\n"


def test_json_from_standard_input(capsys, monkeypatch):
    monkeypatch.setattr(
        "sys.stdin", io.TextIOWrapper(io.BytesIO(sample_texts()[0].encode("utf-16")))
    )
    assert main(["summarize", "-", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed.keys() >= {"summary", "language", "notes", "sentences"}
    keys = {"id", "text", "degree", "lexrank", "continuous", "centroid", "selected"}
    assert all(row.keys() >= keys for row in printed["sentences"])
    assert printed["summary"] == "\n".join(r["text"] for r in printed["sentences"] if r["selected"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["summarize", "missing.txt"], "missing.txt: there is no such file"),
        (["summarize", LAKE, "--threshold", "7"], "threshold must be"),
        (["summarize", LAKE, "--method", "magic"], "invalid choice"),
        (["summarize", LAKE, "--policy", "missing.policy"], "missing.policy"),
        (["evaluate", LAKE], "no cluster"),
        (["serve", "--port", "99999"], "cannot serve"),
        ([], "required"),
        (["tune", LAKE, "--thresh", "0.2"], "--thresh 0.2 (see lexrank tune --help)"),
    ],
)
def test_bad_input_exits_2_with_one_line(arguments, cause, capsys):
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert cause in err


@pytest.mark.parametrize("command", ["serve", "summarize", "topics", "page", "tune", "evaluate"])
def test_each_command_has_its_own_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert capsys.readouterr().out.startswith(f"usage: lexrank {command} ")


def test_a_busy_port_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--host", "127.0.0.1", "--port", str(taken.getsockname()[1])]) == 2
    assert "in use" in capsys.readouterr().err


def test_bad_files_are_named_while_the_others_load(tmp_path, capsys):
    (tmp_path / "good.txt").write_text(sample_texts()[0])
    (tmp_path / "bad.pdf").write_bytes(b"%PDF-1.4 nothing")
    (tmp_path / "endless.txt").write_text("word " * 5000)
    assert main(["summarize", str(tmp_path)]) == 0
    out, err = capsys.readouterr()
    assert "Orrin" in out
    assert "bad.pdf: it is damaged" in err
    assert "endless.txt: a sentence has" in err


def test_a_workspace_brings_its_settings_and_flags_override_them(capsys):
    saved = str(FIXTURES / "version-1.lexrank.json")
    main(["summarize", saved])
    assert len(capsys.readouterr().out.splitlines()) == 2
    main(["summarize", saved, "--sentences", "1"])
    assert len(capsys.readouterr().out.splitlines()) == 1


def test_evaluate_prints_the_tables_and_writes_its_files(tmp_path, capsys):
    table, policy = tmp_path / "out.csv", tmp_path / "out.policy"
    flags = ["--words", "40", "--weight", "2", "--csv", str(table), "--save-policy", str(policy)]
    assert main(["evaluate", str(SAMPLES), *flags]) == 0
    out = capsys.readouterr().out
    assert all(
        title in out for title in ("4 clusters", "40 words", "Table 3", "Figure 5", "Table 6")
    )
    assert len(table.read_text().splitlines()) == 1 + 8 + 8 + 8 + 2  # TextRank and LSA
    assert "LexRank 2 Position 1" in policy.read_text()


def test_a_document_in_another_language_is_pointed_out(capsys, tmp_path):
    french = "Le bateau ne partira pas cette semaine, car la tempête a abîmé la jetée du port. " * 3
    (tmp_path / "port.txt").write_text(french, "utf-8")
    assert main(["summarize", LAKE, str(tmp_path)]) == 0
    assert "1 in French" in capsys.readouterr().err
    assert main(["summarize", LAKE, str(tmp_path), "--language", "en"]) == 0
    assert "port.txt looks like French" in capsys.readouterr().err


def test_the_references_of_a_cluster_are_not_ranked(capsys):
    assert main(["summarize", str(SAMPLES / "lake")]) == 0
    assert "references/ are taken as reference summaries" in capsys.readouterr().err
