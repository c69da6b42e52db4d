"""Errors whose text is written for the planner: what is wrong, where, and what to change."""

from __future__ import annotations

from .notice import Words, as_notice, say


class CareSitesError(Exception):
    """A failure that is shown as its message, without a traceback. `notice` is that message as a value."""

    def __init__(self, message: Words = "") -> None:
        super().__init__(str(message))
        self.notice = as_notice(message)


class InputError(CareSitesError, ValueError):
    """A layer, table or setting that cannot be used as it is."""


class NoPlanError(CareSitesError):
    """No plan that keeps the rules was found.

    `most_sites` is the size of the largest valid plan found, and `proven` says whether the request
    was shown to be impossible.
    """

    def __init__(self, message: Words, *, most_sites: int, proven: bool) -> None:
        super().__init__(message)
        self.most_sites = most_sites
        self.proven = proven
        # For scripts: the words and the parameters of each change with which a plan was found.
        self.remedies = [(str(each.label), each.parameters) for each in self.notice.remedies]


class FailedCheck(CareSitesError):
    """A solver's plan did not survive being scored again by the plain formulas."""

    def __init__(self) -> None:
        super().__init__(
            say(
                "The plan failed its final check against the model's formulas, so it was discarded. This is "
                "a fault in CareSites: please report it. Another seed (SEED) or solver (SOLVER) may avoid it."
            )
        )


class Cancelled(CareSitesError):
    """The user cancelled the run."""

    def __init__(self) -> None:
        super().__init__(say("Cancelled. Nothing was written."))
