"""The names by which Java knows a model's variables."""

from collections.abc import Hashable, Iterable
from numbers import Integral
from typing import Any

_MOST_DIGITS = 18


def from_json(label: Any) -> Hashable:
    return tuple(map(from_json, label)) if isinstance(label, list) else label


def _to_json(label: Hashable) -> Any:
    """Returns None for a label that no file can hold."""
    if isinstance(label, Integral) and not isinstance(label, bool):
        return int(label) if abs(int(label)) < 10**_MOST_DIGITS else None
    if isinstance(label, str):
        return label if label and label.isprintable() else None
    if isinstance(label, tuple):
        parts = [_to_json(part) for part in label]
        return parts if parts and None not in parts else None
    return None


def spelling(label: Any) -> str:
    """Returns the text that stands for a label in JSON."""
    if isinstance(label, list):
        parts = [f"'{part}'" if isinstance(part, str) else spelling(part) for part in label]
        return f"({', '.join(parts)}{',' if len(parts) == 1 else ''})"
    return str(label)


def _sort_key(text: str) -> tuple[bool, int, bytes]:
    digits = text.removeprefix("-")
    is_number = digits.isascii() and digits.isdigit() and len(digits) <= _MOST_DIGITS
    return not is_number, int(text) if is_number else 0, text.encode("utf-16-be")


class Labels:
    """Whole numbers, strings and tuples of them are passed on, so that a result also fits the model's own file.

    If there is any other label, or two are spelled alike, all are replaced by their positions.
    """

    def __init__(self, variables: Iterable[Hashable], sent: list[Any] | None = None) -> None:
        self.variables = list(variables)
        own = [_to_json(label) for label in self.variables]
        fit = None not in own and len(set(map(spelling, own))) == len(own)
        self.sent = sent or (own if fit else list(range(len(own))))
        self.are_replaced = self.sent != own
        self._positions = {spelling(label): k for k, label in enumerate(self.sent)}

    def subset(self, returned: list[Any]) -> "Labels":
        return Labels(map(self.original, returned), [self.sent[self.position(label)] for label in returned])

    def position(self, returned: Any) -> int:
        return self._positions[spelling(returned)]

    def original(self, returned: Any) -> Hashable:
        return self.variables[self.position(returned)]

    def in_label_order(self) -> list[Hashable]:
        """Numbers by value, and then text, as in a result's best state."""
        return [self.original(text) for text in sorted(self._positions, key=_sort_key)]
