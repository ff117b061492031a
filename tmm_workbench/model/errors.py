"""The one error type for bad input, and the phrases its messages share."""

from collections.abc import Iterable

from .lookalikes import difference, look


class MechanismError(ValueError):
    """Bad input. The message names the place and the cure."""


class UnfinishedError(MechanismError):
    """Nothing is wrong so far, but links, pairs or drivers are still missing."""


class MechanismWarning(UserWarning):
    """The result stands, but something about it needs the user's attention."""


def listed(names: Iterable[str]) -> str:
    """Quote names and join them as prose: 'a', 'b' and 'c'."""
    *others, last = [f"'{name}'" for name in names] or ["none"]
    return f"{', '.join(others)} and {last}" if others else last


def named(noun: str, names: Iterable[str]) -> str:
    """A noun that agrees with its names: link 'a', links 'a' and 'b'."""
    names = list(names)
    return f"{noun}{'' if len(names) == 1 else 's'} {listed(names)}"


def counted(count: int, noun: str) -> str:
    """A number with its noun: 1 driver, 2 degrees of freedom."""
    head, space, tail = noun.partition(" of ")
    return f"{count} {head}{'' if count == 1 else 's'}{space}{tail}"


def suggestion(wrong: str, choices: Iterable[str]) -> str:
    """The cure for a misspelt name: the nearest choice, or else all of them."""
    import difflib

    choices = list(choices)
    same = [choice for choice in choices if choice.casefold() == wrong.casefold()]
    if not same and (twins := [choice for choice in choices if look(choice) == look(wrong)]):
        return f"It only looks like one. {difference(wrong, twins[0])} Did you mean '{twins[0]}'?"
    nearest = same or difflib.get_close_matches(wrong[:200], choices, n=1)
    if nearest:
        return f"Did you mean '{nearest[0]}'?"
    return f"The choices are {listed(choices)}." if choices else "None is defined; add it."
