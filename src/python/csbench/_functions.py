"""The user's own functions, which stay in this interpreter and are called from Java."""

from __future__ import annotations

import functools
import re
from typing import Any, Callable, Union

from numpy.typing import ArrayLike

from csbench import _bridge
from csbench._arguments import checked
from csbench._java import Doubles, Message, borrowed, request, shared

Function = Callable[..., Any]
NameOrFunction = Union[str, Function]


@checked
def bet_rule(function: Callable[..., ArrayLike], clip: float = 0.5) -> Function:
    """Makes a method of a rule for betting. It also serves as a decorator.

    Args:
        function: called as function(x, delta, m), with the stream and an array of candidate means. It returns the bets
            in an array of shape (len(x), len(m)), or (len(x),) if they do not depend on the mean. The bet in row t is
            placed on x[t], and may use only x[:t]. A positive one bets that the true mean is above m.
        clip: each bet is cut to [-clip / (1 - m), clip / m]. It lies strictly between 0 and 1.
    """
    return _declared(function, bet_clip=clip)


@checked
def generator(function: Callable[[int, int], ArrayLike], mean: float) -> Function:
    """Makes a distribution of your own.

    Args:
        function: called as function(seed, length). It returns that many values in [0, 1], the same for the same seed.
        mean: the true mean of each value, given those before it.
    """
    return _declared(function, true_mean=mean)


def _declared(function: Function, **attributes: float) -> Function:
    """A copy, so that one function can be declared in several ways."""
    copy = functools.update_wrapper(functools.partial(function), function)
    vars(copy).update(attributes)
    return copy


def title(item: NameOrFunction) -> str:
    name = item if isinstance(item, str) else getattr(item, "__name__", "<lambda>")
    return "mine" if name == "<lambda>" else name


class Functions:
    """Those of one call, under the names by which Java knows them."""

    def __init__(self) -> None:
        self._named: dict[str, tuple[Function, str]] = {}

    def name(self, item: NameOrFunction, label: str | None = None) -> str:
        """A name stands for itself. That of a function ends in .py, as no built-in one does."""
        if isinstance(item, str):
            return item
        if not callable(item):
            raise TypeError(f"expected a name or a function, but got {item!r}")
        label = title(item) if label is None else label
        name = ("-".join(re.findall("[a-z0-9]+", label.lower())) or "mine") + ".py"
        if name in self._named:
            name = name.replace(".", f".{len(self._named) + 1}.")
        self._named[name] = item, label
        return name

    def chosen(self, method: NameOrFunction | None) -> str | None:
        """None stands for the default."""
        return None if method is None else self.name(method)

    def call(
        self, name: str, *arrays: Doubles, note: Callable[[str], object] = len, long: bool = False, **settings: object
    ) -> Message:
        message = request(name, *arrays, function=list(self._named), **settings)
        with borrowed() if long or self._named else shared() as process:
            return process.call(message, self._answer, note)

    def _answer(self, question: Message) -> Message:
        name, start, *asked = question.words
        function, label = self._named[name]
        if not asked:
            return Message([_bridge.declaration(function, label)])
        number, result = _bridge.answer(function, start.split(), asked[0].split(), question.arrays[0])
        return Message([str(number)], [result])
