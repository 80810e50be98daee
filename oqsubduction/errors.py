"""The errors that users are meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad input. Each problem says where it is, what was found and what to do."""

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class EngineError(RuntimeError):
    """The engine was started and did not finish its job."""


def suggest(word: str, known: Iterable[str]) -> str:
    """Return a sentence with the known names nearest to a mistyped one, or "" if none is near."""
    names = list(dict.fromkeys(known))
    word = word.lower()
    near = get_close_matches(word, names, n=3, cutoff=0.6)
    near += [name for name in names if len(word) > 2 and word in name and name not in near]
    return f"Did you mean {' or '.join(near[:4])}? " if near else ""
