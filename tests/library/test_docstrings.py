"""Every public name explains its arguments, and has an example that runs."""

import doctest
import inspect
import pkgutil
import re

import pytest

import lexrank


def public_objects():
    """The names in ``__all__``, and the public methods of the classes among them."""
    for name in lexrank.__all__:
        yield name, (found := getattr(lexrank, name))
        for attribute, member in vars(found).items() if inspect.isclass(found) else ():
            if inspect.isfunction(member) and not attribute.startswith("_"):
                yield f"{name}.{attribute}", member


PUBLIC = dict(public_objects())
#: Only the readers and the app fill these in, so they are no part of the interface.
NOT_PUBLIC = {
    "Document": {"row", "key", "format", "encoding", "source", "included", "parts"}
    | {"first_release", "earlier_splitting"}
}


@pytest.mark.parametrize("name", PUBLIC)
def test_the_example_gives_what_it_shows(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {each: getattr(lexrank, each) for each in lexrank.__all__}  # as after import *
    example = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, names, name, None, None)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(example)
    assert attempted > 0
    assert failed == 0


@pytest.mark.parametrize("name", sorted(PUBLIC.keys() - {"InputError"}))
def test_every_argument_is_explained(name):
    arguments = inspect.signature(PUBLIC[name]).parameters.keys() - {"self"}
    section = inspect.getdoc(PUBLIC[name]).partition("Args:\n")[2].partition("\n\n")[0]
    explained = ", ".join(re.findall(r"^    \**(\w[\w, ]*):", section, re.MULTILINE)).split(", ")
    assert arguments - NOT_PUBLIC.get(name, set()) == set(explained) - {""}


def test_no_module_shadows_a_public_name():
    modules = {module.name for module in pkgutil.iter_modules(lexrank.__path__)}
    assert modules.isdisjoint(lexrank.__all__)
