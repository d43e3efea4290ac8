"""The tutorial notebook runs in a real kernel, and its exercises can be solved."""

import nbformat
import pytest
from nbclient import NotebookClient

from tests.support import ROOT

TUTORIAL = ROOT / "docs" / "tutorial.ipynb"
EXERCISES = range(1, 6)

SOLUTIONS = """
def degrees(threshold):
    return (cosines > threshold).sum(axis=1)

def stationary(weights, damping):
    walk = weights / weights.sum(axis=1, keepdims=True)
    scores = np.full(len(walk), 1 / len(walk))
    while True:
        previous, scores = scores, (1 - damping) / len(walk) + damping * walk.T @ scores
        if np.abs(scores - previous).sum() < 1e-10:
            return scores

def power_method(threshold, damping):
    return stationary(cosines > threshold, damping)

def continuous(damping):
    return stationary(cosines, damping)

def without_jumps(threshold):
    degree, scores = degrees(threshold), np.zeros(len(cosines))
    for piece in map(list, nx.connected_components(nx.from_numpy_array(cosines > threshold))):
        scores[piece] = len(piece) / len(cosines) * degree[piece] / degree[piece].sum()
    return scores

def thresholds_that_agree(threshold):
    summary = usual_damping.set_index("threshold")["summary"]
    return (summary == summary[threshold]).sum()
"""

#: A likely mistake in each exercise.
MISTAKES = """
def degrees(threshold):  # It leaves out the self-link.
    return (cosines > threshold).sum(axis=1) - 1

def power_method(threshold, damping):  # It takes the damping for the chance of a jump.
    return stationary(cosines > threshold, 1 - damping)

def continuous(damping):  # It ignores the strength of a link.
    return stationary(cosines > 0, damping)

def without_jumps(threshold):  # It takes the graph to be connected.
    return (cosines > threshold).sum(axis=1) / (cosines > threshold).sum()

def thresholds_that_agree(threshold):  # It counts the rows of every damping.
    return (swept["summary"] == summaries[threshold]).sum()
"""


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    """Each cell's outputs by its id. The checks run again with the solutions, and the mistakes."""
    notebook = nbformat.read(TUTORIAL, as_version=4)
    sources = {cell.id: cell.source for cell in notebook.cells}
    for name, answers in (("solved", SOLUTIONS), ("mistaken", MISTAKES)):
        notebook.cells.append(nbformat.v4.new_code_cell(answers))
        notebook.cells += [
            nbformat.v4.new_code_cell(sources[f"check-{number}"], id=f"{name}-{number}")
            for number in EXERCISES
        ]
    folder = str(tmp_path_factory.mktemp("tutorial"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT))
        patch.setenv("IPYTHONDIR", folder)
        NotebookClient(notebook, timeout=300).execute(cwd=folder)
    return {cell.id: cell.outputs for cell in notebook.cells if cell.cell_type == "code"}


def printed(outputs):
    return "".join(output.get("text", "") for output in outputs)


def test_it_is_stored_without_outputs():
    notebook = nbformat.read(TUTORIAL, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


def test_it_runs_without_a_warning_and_shows_its_pictures(outputs):
    assert [
        name for name, cell in outputs.items() if any(o.get("name") == "stderr" for o in cell)
    ] == []
    assert ["image/png" in output.data for output in outputs["plot"]] == [True]
    assert "<iframe" in outputs["explore"][-1].data["text/html"]
    assert "Isolated: d3s4 Tomorrow" in printed(outputs["isolates"])


@pytest.mark.parametrize("number", EXERCISES)
def test_an_exercise_can_be_solved_and_its_check_finds_a_mistake(outputs, number):
    assert printed(outputs[f"check-{number}"]) == "Not solved yet.\n"
    assert printed(outputs[f"solved-{number}"]) == "Correct.\n"
    assert printed(outputs[f"mistaken-{number}"]).startswith("Wrong for {")
